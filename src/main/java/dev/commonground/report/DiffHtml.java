package dev.commonground.report;

import dev.commonground.collect.Mapped;
import dev.commonground.diff.DecisionChange;
import dev.commonground.diff.PolicyDiff;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;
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
                        .with("tone", diff.isEquivalent() ? "good" : "warning")
                        .with("badge", diff.isEquivalent() ? "equivalent" : "changed")
                        .withFirst("decisions", diff.byDecision(), MOST_DECISIONS, "decision", DiffHtml::decision)
                        .with(
                                "lists",
                                Stream.of(
                                                list(
                                                        "Not fully compared",
                                                        Mapped.list(diff.undecided(), WORDS::undecided)),
                                                list("Vocabulary", Mapped.list(diff.vocabulary(), WORDS::vocabulary)))
                                        .flatMap(Function.identity())
                                        .toList()),
                out);
    }

    private static Stream<PageModel> list(String heading, List<String> items) {
        return items.isEmpty()
                ? Stream.of()
                : Stream.of(new PageModel()
                        .with("heading", heading)
                        .withFirst("items", items, MOST_DECISIONS, "item", item -> new PageModel().with("text", item)));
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
