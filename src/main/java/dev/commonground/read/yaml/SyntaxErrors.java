package dev.commonground.read.yaml;

import dev.commonground.diagnostic.AlreadyReported;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.read.NewcomerHints;
import dev.commonground.source.Place;
import dev.commonground.text.Phrases;
import java.util.Objects;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Rewords SnakeYAML's errors, and adds their likely cause. */
final class SyntaxErrors {
    private static final String EXCLUDES = " If the file is not a policy, add it to `excludes`.";

    private SyntaxErrors() {}

    static AlreadyReported tabs(Place place, FileProblems problems) {
        return problems.refuse(
                place, "this line is indented with a tab", "indent with spaces; YAML allows no tabs there.");
    }

    static AlreadyReported afterEndMarker(int line, FileProblems problems) {
        return problems.refuse(
                problems.at(line, 1),
                "`...` ends the document, but more follows",
                "write `---` in its place, which begins the next document.");
    }

    static AlreadyReported refuse(MarkedYAMLException error, TextFilter text, FileProblems problems) {
        Mark start = error.getContextMark();
        Mark mark = error.getProblemMark() != null ? error.getProblemMark() : start;
        String context = Objects.toString(error.getContext(), "");
        String problem = Objects.toString(error.getProblem(), "");
        boolean inFlow = context.contains("flow");
        // The library notices these only further on; the mistake is where they begin.
        if (start != null
                && (context.contains("quoted scalar")
                        || context.contains("simple key")
                        || problem.contains("<stream end>"))) {
            mark = problem.contains("escape") ? mark : start;
        }
        Place place = mark == null ? problems.at(1, 1) : problems.at(mark.getLine() + 1, mark.getColumn() + 1);
        if (!inFlow && text.isTabIndented(place.line())) {
            return tabs(problems.at(place.line(), 1), problems);
        }
        String begun = start == null ? "" : " that begins in line " + (start.getLine() + 1);
        String cause;
        if (context.contains("tag")) {
            cause = "YAML takes what begins with `!` for a tag. " + NewcomerHints.HOW_TO_NEGATE;
        } else if (inFlow && problem.matches(".*(got|found) '?[?:]'?")) {
            cause = "put quotes around text that holds `?` or `: `, or look for a missing comma in the list or map"
                    + begun + ".";
        } else if (inFlow && !context.contains("node")) {
            cause = "look for a missing comma or closing bracket in the list or map" + begun + ".";
        } else if (problem.contains("escape")) {
            cause = "write a backslash twice within double quotes, or use single quotes.";
        } else if (context.contains("quoted scalar")) {
            cause = "close the quote" + begun + ".";
        } else if (context.contains("simple key")) {
            cause = "write `key: value`, with a space after the colon.";
        } else if (problem.contains("not allowed here")) {
            cause = "check that this line is not indented too far and that the line above has a space after its colon;"
                    + " and put quotes around text that holds `: `.";
        } else if (context.contains("anchor") || context.contains("alias")) {
            cause =
                    "put quotes around text that begins with `*` or `&`. In the name of an anchor, use only letters, digits, `-` and `_`.";
        } else if (context.contains("block scalar")) {
            cause = "put quotes around text that begins with `>` or `|`, or begin a block of text in the next line.";
        } else if (context.contains("block")) {
            cause = "indent this line exactly like the other items or keys of its list or map.";
        } else if (problem.contains("'`'")) {
            cause = "remove the Markdown fence, or put quotes around text that begins with a backtick.";
        } else {
            cause = "put quotes around text that begins with a special character.";
        }
        return problems.refuse(place, "this is not valid YAML: " + Phrases.shortened(problem), cause + EXCLUDES);
    }
}
