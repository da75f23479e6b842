package dev.commonground.read.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** Without tabs and question marks, the parser must see just what the library's own reader shows it. */
class LenientStreamTest {
    private static final List<String> VALUES = List.of(
            "word",
            "two words # remark",
            "[a, 'b''c', {d: \"e\\n\\u00e9\"}]",
            "\uD83D\uDE80\u00e9\u4e2d\uD83D\uDE80",
            "a\uFEFFb",
            "|\n  block\n\n  \uD83D\uDE80 text",
            ">-\n  folded\n  text",
            "wrapped\n  line",
            "&anchor !tag x",
            "'" + "long ".repeat(900) + "'",
            "x".repeat(5_000),
            "\n  - a\n  - b: c\n    d: e",
            "");
    private static final List<String> LINE_ENDS = List.of("\n", "\r\n", "\r");
    private static final String STRAY = "[]{}:,'\"\\-@ \n";

    private static String document(Random random) {
        StringBuilder text = new StringBuilder();
        for (int entry = random.nextInt(60); entry >= 0; entry--) {
            text.append("k" + entry + ": " + VALUES.get(random.nextInt(VALUES.size())) + "\n");
        }
        if (random.nextBoolean()) {
            int at = text.offsetByCodePoints(0, random.nextInt(text.codePointCount(0, text.length())));
            text.insert(at, STRAY.charAt(random.nextInt(STRAY.length())));
        }
        return (random.nextBoolean() ? text.toString() : text.toString().stripTrailing())
                .replace("\n", LINE_ENDS.get(random.nextInt(LINE_ENDS.size())));
    }

    private static List<String> events(StreamReader stream) {
        List<String> events = new ArrayList<>();
        ParserImpl parser = YamlTreeReader.parserOf(stream);
        try {
            while (parser.peekEvent() != null) {
                Event event = parser.getEvent();
                events.add(event + place(event.getStartMark()) + place(event.getEndMark()));
            }
        } catch (MarkedYAMLException e) {
            events.add("refused: " + e.getProblem() + place(e.getProblemMark()));
        }
        return events;
    }

    private static String place(Mark mark) {
        return " " + mark.getIndex() + "=" + mark.getLine() + ":" + mark.getColumn();
    }

    @Test
    void givesTheEventsAndPlacesOfTheLibrarysReader() {
        int refused = 0;
        for (int seed = 0; seed < 400; seed++) {
            String text = document(new Random(seed));
            List<String> expected = events(new StreamReader(text));
            assertThat(events(new LenientStream(new StringReader(text), 1)))
                    .as("seed " + seed)
                    .isEqualTo(expected);
            refused += expected.get(expected.size() - 1).startsWith("refused") ? 1 : 0;
        }
        assertThat(refused).isBetween(1, 200);
    }

    @ParameterizedTest
    @ValueSource(ints = {1_022, 1_023, 1_024})
    void keepsACharacterWholeThatTwoReadsDivide(int before) {
        String text = "x".repeat(before) + "\uD83D\uDE80y";

        assertThat(events(new LenientStream(new StringReader(text), 1))).anyMatch(event -> event.contains(text));
    }
}
