package dev.commonground.read.table;

import dev.commonground.collect.Lazy;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.source.Cell;
import dev.commonground.source.Place;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Notes doubtful words in an undeclared column. Any word there is read as a value, even one such as {@code any} that was meant otherwise. */
final class DoubtfulWords {
    private static final int MOST_PER_COLUMN = 5;
    private static final Pattern ANY_VALUE =
            Pattern.compile("any|all|anything|any value|either|both|n/a|don'?t care|−|--+");
    private static final Pattern THE_REST =
            Pattern.compile("else|otherwise|default|(?:all|any) others?|(?:anything|everything) else|(?:the )?rest");
    private static final Pattern NEGATION = Pattern.compile("(?:not |non[- ]|! ?|(?:all |any )?(?:except|but) )(.+)");
    private static final Pattern EITHER = Pattern.compile(" or | ?[|;] ?");
    private static final Pattern SLASH = Pattern.compile(" ?/ ?");
    private static final Pattern BAND = Pattern.compile(
            "(?:under|over|below|above|up to|from|between|at (?:least|most)|(?:more|less|fewer|greater) than) \\p{Sc}?\\d.*"
                    + "|\\p{Sc}?\\d[\\d.,]*+(?: ?\\p{L}++)?(?: to \\p{Sc}?\\d.*| (?:or|and) (?:more|less|fewer|over|under|above|below|older|younger|up)|\\+)"
                    + "|\\p{Sc}?\\d[\\d.,]*+ ?[-–] ?\\p{Sc}?\\d[\\d.,]*+ ?\\p{L}++");

    private final InferredColumn inferred;

    /** The attribute's values, by their folded spelling. Columns of numbers and of conclusions need none. */
    private final Supplier<Map<String, String>> spellings;

    DoubtfulWords(InferredColumn inferred) {
        this.inferred = inferred;
        spellings = new Lazy<>(() ->
                inferred.words().stream().collect(Collectors.toMap(Names::fold, word -> word, (one, other) -> one)));
    }

    /** Notes a word among what are mostly numbers, in any column of the attribute. */
    Optional<Finding> strayWordIn(ColumnUse use) {
        return inferred.strayWord()
                .map(word -> note(
                        use.column().place(),
                        "`" + use.column().attribute() + "` is read as words and not as numbers, because of `"
                                + Phrases.shortened(word) + "`",
                        "correct that cell if it is a mistake. If not, declare the attribute in a policy file."));
    }

    List<Finding> notesOn(ColumnUse use) {
        List<Finding> notes = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        int noted = 0;
        for (Cell cell : use.cells()) {
            String text = Names.fold(cell.text());
            String meaning = cell.meaning() == null && !cell.isBlank() && seen.add(text) ? otherMeaning(text) : null;
            if (meaning != null && ++noted <= MOST_PER_COLUMN) {
                notes.add(note(
                        cell.in(use.table().source()),
                        "`" + Phrases.shortened(cell.text()) + "` is read as one value of `"
                                + use.column().attribute() + "`, like any other word",
                        "if it means " + meaning + " If it is a value, declare the attribute in a policy file."));
            }
        }
        if (noted > MOST_PER_COLUMN) {
            notes.add(note(
                    use.column().place(),
                    Phrases.count(noted - MOST_PER_COLUMN, "more cell") + " under `"
                            + use.column().header() + "` may be meant as more than one value",
                    "settle those that are listed, and run again."));
        }
        return notes;
    }

    /** What else a cell may be meant as, and how to write that; or null. */
    private @Nullable String otherMeaning(String text) {
        Map<String, String> words = spellings.get();
        Matcher negation = NEGATION.matcher(text);
        List<String> options = List.of(EITHER.split(text, -1));
        List<String> slashed = List.of(SLASH.split(text, -1));
        if (ANY_VALUE.matcher(text).matches()) {
            return "any value, write `-`.";
        } else if (THE_REST.matcher(text).matches()) {
            return "the values that the other rows leave, write `not(...)` with those that they name.";
        } else if (BAND.matcher(text).matches()) {
            return "a range, write it with no unit, such as `10..19`, `< 20` or `>= 20`.";
        } else if (negation.matches() && words.containsKey(negation.group(1))) {
            return "any other value, write `not(" + Phrases.shortened(words.get(negation.group(1))) + ")`.";
        }
        // Paths and units have slashes too. So a slash suggests a list only if each part is a value elsewhere.
        return (options.size() > 1 && options.stream().anyMatch(words::containsKey))
                        || (slashed.size() > 1 && slashed.stream().allMatch(words::containsKey))
                ? "any of several values, put commas between them."
                : null;
    }

    private static Finding note(Place place, String title, String advice) {
        return Finding.of(InputChecks.TABLE_READING, place, title).fix(advice);
    }
}
