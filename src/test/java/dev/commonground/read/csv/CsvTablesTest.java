package dev.commonground.read.csv;

import static dev.commonground.testing.Policies.answer;
import static dev.commonground.testing.Policies.troubles;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.check.CheckResult;
import dev.commonground.report.ConsoleReport;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.Policies;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CsvTablesTest {
    private static final String CLEAN = """
    région,weight,since,rate
    north,< 2.5,-,0.5
    "south, west",< 2.5,-,1.25
    -,>= 2.5,< 2026-03-25,2
    -,>= 2.5,>= 2026-03-25,1500
    """;
    private static final String SEMICOLONS =
            "région;weight;since;rate\nnorth;< 2.5;-;0.5\nsouth, west;< 2.5;-;1.25\n-;>= 2.5;< 2026-03-25;2\n-;>= 2.5;>= 2026-03-25;1500\n";

    private static CheckResult read(byte[] bytes) {
        return Policies.run(RunOptions.defaults(), List.of(Policies.file("t.csv", bytes)));
    }

    private static CheckResult read(String text) {
        return read(text.replace("\\n", "\n").getBytes(UTF_8));
    }

    static Stream<byte[]> savedDifferently() {
        return Stream.concat(
                Stream.of(
                                SEMICOLONS,
                                SEMICOLONS.replace(';', '\t'),
                                SEMICOLONS.replace(';', '|'),
                                "sep=;\r\n" + SEMICOLONS,
                                "\uFEFF" + CLEAN,
                                CLEAN.replace("\n", "\r\n"),
                                CLEAN.replace("\n", "\r"),
                                CLEAN.strip(),
                                "Tariff 2026\n\n" + CLEAN,
                                "Tariff,,,\nOwner:,finance,,\n,,,\n" + CLEAN,
                                CLEAN.replace("\n", "\n\n,,,\n"),
                                CLEAN.replace("\n", ",,\n"),
                                CLEAN.replace("south, west", "south,\r\n west"),
                                SEMICOLONS.replace(";", " ;\u00A0 "),
                                SEMICOLONS.replace('.', ','),
                                SEMICOLONS.replace('.', ',').replace("1500", "1 500,00"),
                                CLEAN.replace("2026-03-25", "25.03.2026"),
                                CLEAN.replace("2026-03-25", "3/25/2026"),
                                CLEAN.replace("2026-03-25", "25 Mar 2026"),
                                CLEAN.replace(",0.5", ",50%"),
                                CLEAN.replace(">=", "≥"),
                                CLEAN.replace("1.25", "１．２５"),
                                Normalizer.normalize(CLEAN, Normalizer.Form.NFD),
                                CLEAN.replace(",-,", ",,"),
                                CLEAN.replace("\n-", "\n–"),
                                "#,"
                                        + CLEAN.replace("\nnorth", "\n1,north")
                                                .replace("\n\"", "\n2,\"")
                                                .replaceFirst("\n-", "\n4,-")
                                                .replaceFirst("\n-", "\n5,-"))
                        .map(text -> text.getBytes(UTF_8)),
                Stream.of("UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252")
                        .map(name -> CLEAN.getBytes(Charset.forName(name))));
    }

    @ParameterizedTest
    @MethodSource("savedDifferently")
    void readsAsTheCleanFile(byte[] bytes) {
        CheckResult result = read(bytes);
        assertThat(troubles(result)).as(ConsoleReport.text(result)).isEmpty();
        assertThat(Policies.meaning(result)).isEqualTo(Policies.meaning(read(CLEAN)));
        assertThat(answer(result, "rate", "région", "west", "weight", 1)).isEqualTo("1.25");
    }

    @Test
    void letterCaseAndTheLocaleChangeNothing() {
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            CheckResult result = read("TIER,size,Fee\nIRON,< 1.5,LOW\niron,>= 1.5,High\nIvory,-,low\n");
            assertThat(troubles(result)).isEmpty();
            assertThat(answer(result, "fee", "tier", "ivory")).isEqualTo("LOW");
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
    x,y\\n"> 1,500",a\\n<= 3,b          | t.csv:2:1: invalid: `1,500` is ambiguous: the comma could mark thousands or decimals
    x;y\\na;1.500\\nb;2                  | t.csv:2:2: invalid: `1.500` is ambiguous: the point could
    x,y\\n"1,5",a\\n> 7,b                | t.csv:2:1: invalid: `1,5` is ambiguous: it could be one number or a list
    x,y\\na,03/04/2026                   | t.csv:2:2: invalid: `03/04/2026` is ambiguous: either the day or the month
    x,y\\na,13/04/26                     | its year has only two digits
    x,y\\na,2026-02-30                   | t.csv:2:2: invalid: `2026-02-30` is not a day of the calendar
    x,y\\n> 5,a\\nfew,b                  | t.csv:3:1: invalid: `few` is not a number
    x,y\\n10-20,a                        | for a range, write `10..20`
    x,y\\na,#DIV/0!                      | t.csv:2:2: invalid: the cell holds the error `#DIV/0!`
    x,y\\na,0.5\\nb,n/a\\nc,1.5            | t.csv:3:2: invalid: `n/a` is not a number
    x;y\\n1,2;a\\n3;b                     | `1,2` is ambiguous
    x,y\\n9..7,a                         | t.csv:2:1: invalid: no value of `x` meets `9..7`
    x,y\\n"a,,b",c                       | a list with an empty item
    x,y\\na,b\\n*,c                      | for any value, leave the condition on `x` out
    x,y\\na,b\\nc,d,e\\nf,g               | t.csv:3:3: invalid: `e` stands in column C, which has no name
    x,y,z\\na,b,c\\na,c                  | t.csv:3:2: invalid: the row has 2 cells, and the header (line 1) has 3
    x,X,z\\na,b,c                        | two columns are named `X`
    x,y\\na,b\\n"c,d\\n                   | t.csv:3:1: invalid: a quote in this row is not closed
    x,y\\na\u200B,b                      | holds the invisible character U+200B
    not x,y\\na,b                        | would read as a negation
    id,x,y\\nr,a,b\\nr,c,d               | the id `t/t.r` is repeated
    id,x,y\\nr,a,b\\n,c,d                | t.csv:3:1: invalid: the row has no id
    x,y                                  | there is no table here
    """)
    void refusesAtTheCell(String text, String message) {
        CheckResult result = read(text);
        assertThat(result.passed()).isFalse();
        assertThat(ConsoleReport.text(result)).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    x,y\\na,1\\nb,2                       | x: [a, b]
    x,y\\nTRUE,a\\nfalse,b                | x: boolean
    x,y\\nyes,a\\n-,b                     | x: ["yes", "no"]
    x,y\\n1,a\\n3,b                       | x: {type: integer, min: 1, max: 3}
    x,y\\n0..17,a\\n>= 18,b               | x: {type: number}
    x,y\\n007,a\\n010,b                   | x: ["007", "010"]
    x,y\\n2,a\\n5more,b                   | x: ["2", "5more"]
    x,y\\nnot sure,a\\nsure,b             | x: [not sure, sure]
    x,y\\nsrc/**,a\\nsrc/a/*,b            | x: {type: text}
    x,y\\nprod,a\\ndev,b\\n-,c            | x: {type: text}
    x,z,y\\na,p,1\\nb,p,2\\n-,q,3          | x: [a, b]
    x,z,y\\na,p,1\\nb,p,2\\n-,p,3          | x: {type: text}
    x,y\\nit’s,a\\nb,c                    | x: ["it’s", b]
    """)
    void takesTheVocabularyFromTheCells(String text, String declaration) {
        CheckResult result = read(text);
        assertThat(Policies.yaml(result)).contains("\n  " + declaration + "\n");
        assertThat(Policies.load(Policies.yaml(result)).decide(Map.of()).outcomes())
                .hasSize(1);
    }

    @Test
    void aGapBetweenWholeNumbersSaysHowToDeclareThem() {
        String table = "age,y\n< 18,a\n18..64,b\n>= 65,c\n";
        assertThat(ConsoleReport.text(read(table)))
                .contains(
                        "[WARNING] t.csv:1:1: unanswered",
                        "(64..65) | <value>",
                        "declare it in a policy file with `type: integer`");
        assertThat(Policies.runFiles("t.csv", table, "v.yaml", "attributes: {age: integer}")
                        .findings())
                .isEmpty();
    }

    @Test
    void aColumnThatCountsUpIsLeftOutOnlyIfTheOthersSuffice() {
        assertThat(ConsoleReport.text(read("Zeile,x,y\n1,a,p\n2,b,q\n3,c,p\n4,d,q\n")))
                .contains("`Zeile` is left out", "0 warnings");
        assertThat(answer(read("level,y\n1,p\n2,q\n3,p\n4,q\n"), "y", "level", 2))
                .isEqualTo("q");
    }

    @Test
    void aRowThatAloneNamedItsValueIsMissedOnlyIfThatIsDeclared() {
        String table = "row,x,y\n0,a,p\n2,c,q\n";
        assertThat(ConsoleReport.text(read(table))).contains("so a row may be missing", "0 warnings");
        assertThat(ConsoleReport.text(Policies.runFiles("t.csv", table, "v.yaml", "attributes: {x: [a, b, c]}")))
                .contains("There is no answer when x = b");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    x,y\\na,1\\nb,2\\nc,l0     | `y` is read as words and not as numbers, because of `l0`
    x,y\\na,1\\nTotal,1       | t.csv:3:1: table-reading: this row looks like a sum
    x,y\\na,1\\nsee above,    | t.csv:3:1: table-reading: this row concludes nothing
    Fees\\nx,y\\na,1          | t.csv:2:1: table-reading: this row is taken as the header
    """)
    void saysWhatItsOwnerMayNotExpect(String text, String note) {
        assertThat(ConsoleReport.text(read(text))).contains(note);
    }

    @Test
    void aDecimalCommaThatIsNoListSettlesTheOthers() {
        assertThat(answer(read("x;y\n12,5;a\n1,5;b\n"), "y", "x", 1.5)).isEqualTo("b");
    }

    @Test
    void tablesShareTheValuesOfAColumn() {
        CheckResult result = Policies.runFiles("a.csv", "x,risk\np,low\nq,high\n", "b.csv", "risk,fee\nlow,1\n");
        assertThat(troubles(result)).containsExactly("unanswered");
        assertThat(ConsoleReport.text(result)).contains("There is no answer when risk = high", "high | <value>");
    }

    @Test
    void refusesATablePastTheLimit() {
        assertThat(ConsoleReport.text(read("a,b,c,d\n" + "1,2,3,4\n".repeat(500_000))))
                .contains("past the limit of 2,000,000 cells");
        assertThat(ConsoleReport.text(read("a,b\n" + "1,".repeat(600_000))))
                .contains("t.csv:2:1: invalid: the row is longer than the limit");
    }
}
