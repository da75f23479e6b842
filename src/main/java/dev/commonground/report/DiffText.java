package dev.commonground.report;

import dev.commonground.collect.Lists;
import dev.commonground.diff.DecisionChange;
import dev.commonground.diff.PolicyDiff;
import dev.commonground.text.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A diff for the console. */
public final class DiffText {
    private static final int MOST_DECISIONS = 20;
    private static final int MOST_ITEMS = 10;

    private DiffText() {}

    /** The last line is the result. */
    public static List<String> lines(PolicyDiff diff) {
        DiffWording words = new DiffWording(text -> text);
        List<String> lines = new ArrayList<>();
        int shown = 0;
        for (List<DecisionChange> changes : Lists.first(diff.byDecision(), MOST_DECISIONS)) {
            changes.stream().limit(MOST_ITEMS).map(words::change).forEach(lines::add);
            shown += Math.min(MOST_ITEMS, changes.size());
            Stream.of(words.lostGround(changes))
                    .filter(line -> !line.isEmpty())
                    .forEach(line -> lines.add("    " + line));
        }
        int rest = diff.changes().size() - shown;
        for (DiffWording.Section section : Stream.concat(
                        Stream.of(words.vocabulary(diff)), words.sections(diff).stream())
                .toList()) {
            section.items().stream().limit(MOST_ITEMS).forEach(item -> lines.add(section.heading() + ": " + item));
            rest += Math.max(0, section.items().size() - MOST_ITEMS);
        }
        if (rest > 0) {
            lines.add("Not shown here: " + Phrases.number(rest) + " more. See diff.html or diff.json.");
        }
        lines.add(DiffWording.headline(diff));
        return lines;
    }

    public static String of(DecisionChange change) {
        return new DiffWording(text -> text).change(change);
    }
}
