package dev.commonground;

import dev.commonground.collect.Lists;
import dev.commonground.text.Invisibles;
import dev.commonground.text.Names;
import java.util.List;

/** What the gates of a merged policy say about a document. Immutable and thread-safe. */
public final class Enforcement {
    private final List<Violation> violations;

    Enforcement(List<Violation> violations) {
        this.violations = List.copyOf(violations);
    }

    /** Whether no violation is an error. */
    public boolean passed() {
        return violations.stream().noneMatch(violation -> violation.severity().equals("error"));
    }

    /** Errors and warnings: for each document, the first 1,000 of each gate. */
    public List<Violation> violations() {
        return violations;
    }

    @Override
    public String toString() {
        return violations.isEmpty() ? "passed" : String.join("\n", Lists.map(violations, Violation::toString));
    }

    /** One reason why a document does not pass a gate. */
    public static final class Violation {
        private final dev.commonground.document.Violation violation;
        private final int document;

        Violation(dev.commonground.document.Violation violation, int document) {
            this.violation = violation;
            this.document = document;
        }

        /** The gate's id, as {@code team/id}. */
        public String gate() {
            return violation.gate();
        }

        /** Either {@code error} or {@code warning}. */
        public String severity() {
            return Names.of(violation.severity());
        }

        /** Which document of a list it is in, counted from 1. */
        public int document() {
            return document;
        }

        /** The path of the value that caused it, such as {@code spec.containers[1].image}; empty if no value did. */
        public String path() {
            return violation.path();
        }

        /** The ids of the rules that lead to it, upstream first. */
        public List<String> rules() {
            return violation.ruleIds();
        }

        /** Several lines: the offending value, the rules, and the nearest exception. */
        public String message() {
            return violation.message();
        }

        @Override
        public String toString() {
            return Invisibles.escape(gate()) + ": " + message();
        }
    }
}
