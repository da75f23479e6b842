package dev.commonground;

import dev.commonground.diff.DecisionChange;
import dev.commonground.diff.PolicyDiff;
import dev.commonground.report.DiffText;
import dev.commonground.run.DiffGoal;
import dev.commonground.source.Term;
import dev.commonground.text.UsageException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What a change of policy does to decisions. */
public final class Diff {
    private final PolicyDiff diff;

    Diff(PolicyDiff diff) {
        this.diff = diff;
    }

    /**
     * Whether it is proved that both sides have the same decisions, and that no facts lose or change their answer. If not,
     * {@link #toString} says why, also where there are no {@link #changes}.
     */
    public boolean isEquivalent() {
        return diff.isEquivalent();
    }

    /** One for each attribute and pair of outcomes that occurs for facts to which no input can be added. */
    public List<Change> changes() {
        return diff.changes().stream().map(Change::new).toList();
    }

    /** The attributes that may have further changes, because they could not be compared fully. */
    public List<String> undecided() {
        return diff.undecided().stream().map(PolicyDiff.Undecided::attribute).toList();
    }

    /**
     * Writes {@code diff.json}, {@code diff.md} and {@code diff.html}.
     *
     * @throws PolicyException if they cannot be written
     */
    public void write(Path outputDirectory) {
        try {
            DiffGoal.write(diff, Arguments.onDisk(outputDirectory, "outputDirectory"));
        } catch (UsageException e) {
            throw new PolicyException(e);
        }
    }

    /** The changes and the summary, as the goal logs them. */
    @Override
    public String toString() {
        return String.join("\n", DiffText.lines(diff));
    }

    /** One attribute that has another outcome in some situations. */
    public static final class Change {
        private final DecisionChange change;

        private Change(DecisionChange change) {
            this.change = change;
        }

        /** The attribute's name, as the later side declares it. */
        public String attribute() {
            return change.attribute();
        }

        /** The facts that matter, as {@link MergedPolicy#decide} takes them. It shows whatever the other inputs are. */
        public Map<String, String> situation() {
            return Term.valueTexts(change.situation());
        }

        /** What the earlier side says there. */
        public Outcome before() {
            return new Outcome(change.before().outcome(), change.before().evaluation());
        }

        /** What the later side says there. */
        public Outcome after() {
            return new Outcome(change.after().outcome(), change.after().evaluation());
        }

        @Override
        public String toString() {
            return DiffText.of(change);
        }
    }
}
