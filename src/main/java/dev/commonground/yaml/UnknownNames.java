package dev.commonground.yaml;

import dev.commonground.policy.Attribute;
import dev.commonground.policy.Check;
import dev.commonground.policy.Finding;
import dev.commonground.policy.Names;
import dev.commonground.policy.Phrases;
import dev.commonground.policy.Place;
import dev.commonground.policy.Snippets;
import dev.commonground.policy.Spelling;
import dev.commonground.policy.Vocabulary;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reports the attributes and values of one file that are not declared. It never advises to declare a likely mistake. */
final class UnknownNames {
    /** Each suggestion reads the whole vocabulary. */
    private static final int MOST_SUGGESTIONS = 50;

    private final Vocabulary vocabulary;
    private final FileProblems problems;
    private final Predicate<String> isExcused;
    private final Map<String, Optional<String>> meant = new HashMap<>();

    /** @param isExcused says of a folded name whether its declaration may be in something that was refused */
    UnknownNames(Vocabulary vocabulary, FileProblems problems, Predicate<String> isExcused) {
        this.vocabulary = vocabulary;
        this.problems = problems;
        this.isExcused = isExcused;
    }

    void attribute(Term term, Place place) {
        if (isExcused.test(term.key)) {
            return;
        }
        String title = "`" + Phrases.shortened(term.attribute) + "` is not a declared attribute";
        String advice = NewcomerHints.forAttribute(term.attribute);
        String closest = advice != null ? null : closestAttribute(term.attribute);
        if (closest != null) {
            title += "; did you mean `" + closest + "`?";
            advice = "write `" + closest
                    + "` if you meant that. Only a new attribute needs declaring, under `attributes`.";
        }
        Finding.Builder finding = Finding.of(Check.UNKNOWN_NAME, place, title);
        boolean isBoolean = term.values.stream().allMatch(value -> Names.truth(value) != null);
        problems.add(
                advice != null
                        ? finding.fix(advice)
                        : finding.fix(
                                "correct the name, or declare it under `attributes` in any policy file"
                                        + (isBoolean ? ":" : ", with every value that it can have:"),
                                Snippets.text(Phrases.shortened(term.attribute))
                                        + (isBoolean ? ": boolean" : ": [<its values>]")));
    }

    private @Nullable String closestAttribute(String typed) {
        return meant.computeIfAbsent(
                        typed,
                        name -> Optional.ofNullable(
                                meant.size() < MOST_SUGGESTIONS ? Spelling.closest(name, vocabulary.names()) : null))
                .orElse(null);
    }

    void value(Attribute attribute, String value, Place place) {
        String advice = NewcomerHints.forValue(attribute, value);
        if (advice == null && attribute.isBoolean()) {
            advice = "`" + attribute.name() + "` is boolean: write true or false.";
        } else if (advice == null) {
            advice = "write one of: " + Phrases.values(attribute)
                    + ". Only a value that is really new needs adding, wherever `" + attribute.name()
                    + "` is declared.";
        }
        problems.add(Finding.of(Check.UNKNOWN_NAME, place, attribute.noSuchValue(value))
                .fix(advice));
    }
}
