package dev.commonground.read.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.report.ConsoleReport;
import dev.commonground.testing.Policies;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DoubtfulReadingsTest {
    private static String check(String table) {
        return ConsoleReport.text(Policies.runFiles("t.csv", table));
    }

    /** Only a last row that covers `Prod` or `dev` meets another. */
    private static String withLastRow(String env) {
        return "env,size,review\nProd,-,two\ndev,-,one\n\"" + env + "\",>= 100,three\n";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
    Any            # any value, write `-`.
    n/a            # any value, write `-`.
    don't care     # any value, write `-`.
    otherwise      # the values that the other rows leave, write `not(...)`
    all others     # the values that the other rows leave, write `not(...)`
    not prod       # any other value, write `not(Prod)`.
    non-prod       # any other value, write `not(Prod)`.
    all but dev    # any other value, write `not(dev)`.
    18 to 64       # a range, write it with no unit
    under $20      # a range, write it with no unit
    65 or older    # a range, write it with no unit
    2-5 kg         # a range, write it with no unit
    dev or test    # any of several values, put commas between them.
    dev | prod     # any of several values, put commas between them.
    dev/prod       # any of several values, put commas between them.
    """)
    void aWordThatMayMeanMoreIsNotedAtItsCell(String cell, String advice) {
        assertThat(check(withLastRow(cell)))
                .contains("t.csv:4:1: table-reading: `" + cell + "` is read as one value of `env`")
                .contains("if it means " + advice);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", "not(Prod)", "dev, test"})
    void theAdviceBringsOutWhatTheWordHid(String cell) {
        assertThat(check(withLastRow("any"))).contains("no overlaps");
        assertThat(check(withLastRow(cell))).doesNotContain("table-reading").containsPattern("narrowed:|overlap:");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"test", "not started", "company", "dev/tools", "two or more", "none", "overdue", "3-d secure"})
    void anOrdinaryValueIsNot(String cell) {
        assertThat(check(withLastRow(cell))).contains("3 rows").doesNotContain("table-reading");
    }

    @Test
    void aConclusionOrADeclaredValueIsNot() {
        assertThat(check("env,reviewers\nprod,all\ndev,any\n")).contains("0 notes");
        assertThat(ConsoleReport.text(Policies.runFiles(
                        "t.csv", withLastRow("any"), "v.yaml", "attributes: {env: [prod, dev, any]}")))
                .contains("3 rows")
                .doesNotContain("table-reading");
    }

    @Test
    void manySuchCellsAreCounted() {
        assertThat(check(IntStream.range(0, 8)
                        .mapToObj(i -> "v" + i + ",p\nnot v" + i + ",q\n")
                        .collect(Collectors.joining("", "x,y\n", ""))))
                .contains("3 more cells under `x` may be meant as more than one value", "6 notes");
    }

    @ParameterizedTest
    @CsvSource({"min age,max age", "Age from,Age to", "minAge,maxAge", "age_low,age_high", "From,Until"})
    void twoColumnsThatLookLikeTheEndsOfARangeAreNoted(String lower, String upper) {
        String title = "t.csv:1:1: table-reading: `" + lower + "` and `" + upper + "` are read as two inputs";
        assertThat(check(lower + "," + upper + ",fee\n0,64,10\n60,,5\n")).contains(title);
        assertThat(check(lower + "," + upper + ",fee\n2026-01-01,2026-06-30,10\n2026-06-01,2026-12-31,5\n"))
                .contains(title);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "min age,max weight,fee\n0,64,10\n60,120,5\n",
                "min age,max age,fee\n< 60,< 64,10\n>= 60,< 64,5\n",
                "from,to,fee\nOslo,Rome,10\nRome,Oslo,5\n",
                "min age,max age\n0,64\n60,120\n"
            })
    void otherPairsAreNot(String table) {
        assertThat(check(table)).contains("2 rows").doesNotContain("table-reading");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
    env,size,review,Notes\\nprod,> 9,two,a\\n-,< 20,one,b       # 1:4: table-reading: `Notes` looks like remarks, but is read as what the rows conclude
    env,size,Comment,review\\nprod,> 9,any,two\\n-,< 20,b,one   # 1:3: table-reading: `Comment` looks like remarks, but is read as a condition
    Rule,env,size,review\\nR1,prod,> 9,two\\nR2,-,< 20,one      # 1:1: table-reading: `Rule` seems to name the rows
    prod,>= 10,2\\ndev,< 20,1\\ndev,>= 20,1                     # 1:2: table-reading: `>= 10` looks like a cell of a rule
    weight,1,2,3\\n< 2,4,5,6\\n>= 2,7,8,9                       # 1:2: table-reading: `1` looks like a cell of a rule
    """)
    void aColumnThatSeemsToBeNoAttributeIsNotedOnce(String table, String note) {
        assertThat(check(table.replace("\\n", "\n")))
                .contains(note, "no overlaps")
                .containsOnlyOnce("table-reading");
    }

    @Test
    void rowsThatAreNamedUnderIdShowTheirOverlap() {
        assertThat(check("id,env,size,review\nR1,prod,> 9,two\nR2,-,< 20,one\n"))
                .contains("overlap: t/t.R")
                .doesNotContain("table-reading");
    }

    @ParameterizedTest
    @ValueSource(strings = {"name,fee\nann,1\nbob,2\n", "name,env,fee\nann,dev,1\nann,prod,2\n"})
    void namesThatAreTestedAreNoNamesOfRows(String table) {
        assertThat(check(table)).contains("2 rows").doesNotContain("table-reading");
    }
}
