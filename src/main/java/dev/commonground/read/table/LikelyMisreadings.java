package dev.commonground.read.table;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.source.Cell;
import dev.commonground.source.Place;
import dev.commonground.source.WrittenTable;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Notes on columns that nothing declares. There any word is a value, so what its owner meant as more would pass in silence. */
final class LikelyMisreadings {
    private static final int MOST_PER_COLUMN = 5;
    private static final Pattern ANY_VALUE =
            Pattern.compile("any|all|anything|any value|either|both|n/a|don'?t care|−|--+");
    private static final Pattern THE_REST =
            Pattern.compile("else|otherwise|default|(?:all|any) others?|(?:anything|everything) else|(?:the )?rest");
    private static final Pattern NEGATION = Pattern.compile("(?:not |non[- ]|! ?|(?:all |any )?(?:except|but) )(.+)");
    private static final Pattern EITHER = Pattern.compile(" or | ?[|;] ?");
    private static final Pattern SLASH = Pattern.compile(" ?/ ?");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Set<String> LOWER_ENDS = Set.of("min", "minimum", "from", "low", "lower", "start");
    private static final Set<String> UPPER_ENDS = Set.of("max", "maximum", "to", "until", "high", "upper", "end");

    private final Function<WrittenTable, FileProblems> problemsOf;

    LikelyMisreadings(Function<WrittenTable, FileProblems> problemsOf) {
        this.problemsOf = problemsOf;
    }

    /** Takes all the columns of one attribute. */
    void note(List<ColumnUse> uses, InferredColumn inferred, boolean isQuantity) {
        ColumnUse first = uses.get(0);
        inferred.strayWord()
                .ifPresent(word -> add(
                        first,
                        first.column().place(),
                        "`" + first.column().attribute() + "` is read as words and not as numbers, because of `"
                                + Phrases.shortened(word) + "`",
                        "correct that cell if it is a mistake. If not, declare the attribute in a policy file."));
        Map<String, String> words =
                inferred.words().stream().collect(Collectors.toMap(Names::fold, word -> word, (one, other) -> one));
        for (ColumnUse use : uses) {
            if (use.column().concludes()) {
                continue;
            }
            if (isQuantity) {
                noteEndsOfARange(use);
            } else {
                noteWords(use, words);
            }
        }
    }

    private void noteWords(ColumnUse use, Map<String, String> words) {
        Set<String> seen = new HashSet<>();
        int noted = 0;
        for (Cell cell : use.cells()) {
            String meaning = cell.meaning() == null && !cell.isBlank() && seen.add(Names.fold(cell.text()))
                    ? otherMeaning(Names.fold(cell.text()), words)
                    : null;
            if (meaning != null && ++noted <= MOST_PER_COLUMN) {
                add(
                        use,
                        new Place(use.table().source(), cell.line(), cell.column()),
                        "`" + Phrases.shortened(cell.text()) + "` is read as one value of `"
                                + use.column().attribute() + "`, like any other word",
                        "if it means " + meaning + " If it is a value, declare the attribute in a policy file.");
            }
        }
        if (noted > MOST_PER_COLUMN) {
            add(
                    use,
                    use.column().place(),
                    Phrases.count(noted - MOST_PER_COLUMN, "more cell") + " under `"
                            + use.column().header() + "` may be meant as more than one value",
                    "settle those that are listed, and run again.");
        }
    }

    /** What a cell may stand for, and how to write that; or null. Takes the column's values by their folded spelling. */
    private static @Nullable String otherMeaning(String text, Map<String, String> words) {
        Matcher negation = NEGATION.matcher(text);
        List<String> options = List.of(EITHER.split(text, -1));
        List<String> slashed = List.of(SLASH.split(text, -1));
        if (ANY_VALUE.matcher(text).matches()) {
            return "any value, write `-`.";
        } else if (THE_REST.matcher(text).matches()) {
            return "the values that the other rows leave, write `not(...)` with those that they name.";
        } else if (negation.matches() && words.containsKey(negation.group(1))) {
            return "any other value, write `not(" + Phrases.shortened(words.get(negation.group(1))) + ")`.";
        }
        // Paths and units have slashes too, so there each part must be a value.
        return (options.size() > 1 && options.stream().anyMatch(words::containsKey))
                        || (slashed.size() > 1 && slashed.stream().allMatch(words::containsKey))
                ? "any of several values, put commas between them."
                : null;
    }

    private void noteEndsOfARange(ColumnUse lower) {
        List<WrittenTable.Column> columns = lower.table().columns();
        if (lower.index() + 1 == columns.size()) {
            return;
        }
        ColumnUse upper = new ColumnUse(lower.table(), lower.index() + 1);
        List<String> subject = subjectOf(lower, LOWER_ENDS);
        if (subject != null
                && subject.equals(subjectOf(upper, UPPER_ENDS))
                && !upper.column().concludes()
                && holdsNoRange(lower)
                && holdsNoRange(upper)) {
            add(
                    lower,
                    lower.column().place(),
                    "`" + lower.column().header() + "` and `" + upper.column().header()
                            + "` are read as two inputs that must equal their cells, and not as the ends of a range",
                    "if they are its ends, join them in one column, with cells such as `10..19`, `[10..20)` or `>= 20`."
                            + " Until then, no overlap or gap between the ranges is found.");
        }
    }

    /** The words of a header beside the one that names an end; null if none does. */
    private static @Nullable List<String> subjectOf(ColumnUse use, Set<String> ends) {
        List<String> words = Arrays.stream(BETWEEN_WORDS.split(use.column().header(), -1))
                .map(Names::fold)
                .toList();
        List<String> others =
                words.stream().filter(word -> !ends.contains(word)).toList();
        return others.size() < words.size() ? others : null;
    }

    private static boolean holdsNoRange(ColumnUse use) {
        return use.cells().stream().noneMatch(cell -> CellText.of(cell.text()).looksLikeARange());
    }

    private void add(ColumnUse use, Place place, String title, String advice) {
        problemsOf
                .apply(use.table())
                .add(Finding.of(InputChecks.TABLE_READING, place, title).fix(advice));
    }
}
