package dev.commonground.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.commonground.collect.Lists;
import dev.commonground.diff.DecisionChange;
import dev.commonground.diff.PolicyDiff;
import dev.commonground.text.Phrases;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** {@code diff.md}, for a comment on a pull request. What users wrote stands only in code spans, where Markdown leaves it alone. */
final class DiffMarkdown {
    /** GitHub takes 65,536 characters. */
    private static final int LONGEST = 64_000;

    private static final int MOST_PER_DECISION = 50;

    private final DiffWording words = new DiffWording(DiffMarkdown::code);
    private final StringBuilder text = new StringBuilder();
    private int rest;

    private DiffMarkdown() {}

    static void write(PolicyDiff diff, OutputStream out) throws IOException {
        DiffMarkdown page = new DiffMarkdown();
        page.text
                .append("## Common Ground: what changes\n\n")
                .append(DiffWording.headline(diff))
                .append('\n');
        page.words.sections(diff).forEach(section -> page.section(section.heading(), section.items(), ""));
        for (List<DecisionChange> changes : diff.byDecision()) {
            page.section(
                    page.words.quoted(changes.get(0).attribute()),
                    Lists.map(changes, page.words::change),
                    page.words.lostGround(changes));
        }
        DiffWording.Section vocabulary = page.words.vocabulary(diff);
        page.section(vocabulary.heading(), vocabulary.items(), "");
        if (page.rest > 0) {
            page.text
                    .append("\nNot shown here: ")
                    .append(Phrases.number(page.rest))
                    .append(" more. See `diff.json`.\n");
        }
        out.write(page.text.toString().getBytes(UTF_8));
    }

    private void section(String heading, List<String> items, String remark) {
        StringBuilder section =
                new StringBuilder("\n### " + heading + "\n\n" + (remark.isEmpty() ? "" : remark + "\n\n"));
        int shown = 0;
        while (shown < Math.min(MOST_PER_DECISION, items.size())
                && text.length() + section.length() + items.get(shown).length() < LONGEST) {
            section.append("- ").append(items.get(shown++)).append('\n');
        }
        text.append(shown == 0 ? "" : section);
        rest += items.size() - shown;
    }

    private static String code(String text) {
        String fence = "`";
        while (text.contains(fence)) {
            fence += "`";
        }
        return fence.length() == 1 ? fence + text + fence : fence + " " + text + " " + fence;
    }
}
