package dev.commonground.report;

import dev.commonground.diff.DecisionChange;
import dev.commonground.diff.PolicyDiff;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;

/** {@code diff.html}, which has no script. It fills {@code diff.mustache}. */
final class DiffHtml {
    private static final int MOST_DECISIONS = 100;
    private static final int MOST_ROWS = 50;
    private static final DiffWording WORDS = new DiffWording(text -> text);

    private DiffHtml() {}

    static void write(PolicyDiff diff, OutputStream out) throws IOException {
        Templates.fill(
                "diff",
                new PageModel()
                        .with("headline", DiffWording.headline(diff))
                        .with("tone", diff.isEquivalent() && diff.safeguards().isEmpty() ? "good" : "warning")
                        .with("badge", diff.isEquivalent() ? "equivalent" : "changed")
                        .withFirst("decisions", diff.byDecision(), MOST_DECISIONS, "decision", DiffHtml::decision)
                        .with(
                                "lists",
                                Stream.concat(WORDS.sections(diff).stream(), Stream.of(WORDS.vocabulary(diff)))
                                        .filter(section -> !section.items().isEmpty())
                                        .map(DiffHtml::list)
                                        .toList()),
                out);
    }

    private static PageModel list(DiffWording.Section section) {
        return new PageModel()
                .with("heading", section.heading())
                .withFirst(
                        "items", section.items(), MOST_DECISIONS, "item", item -> new PageModel().with("text", item));
    }

    private static PageModel decision(List<DecisionChange> changes) {
        return new PageModel()
                .with("attribute", changes.get(0).attribute())
                .with("lostGround", WORDS.lostGround(changes))
                .withFirst(
                        "rows",
                        changes,
                        MOST_ROWS,
                        "change",
                        change -> new PageModel()
                                .with("when", WORDS.when(change))
                                .with("before", WORDS.outcome(change.before()))
                                .with("after", WORDS.outcome(change.after()))
                                .with("was", WORDS.rules(change.before()))
                                .with("now", WORDS.rules(change.after()))
                                .with(
                                        "direction",
                                        change.direction() == DecisionChange.Direction.NONE
                                                ? ""
                                                : DiffWording.direction(change))
                                .with("tone", change.direction() == DecisionChange.Direction.AWAY ? "error" : "good"));
    }
}
