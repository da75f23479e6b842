package dev.commonground.read.dmn;

import static dev.commonground.testing.Dmn.decision;
import static dev.commonground.testing.Dmn.model;
import static dev.commonground.testing.Dmn.table;
import static dev.commonground.testing.Policies.answer;
import static dev.commonground.testing.Policies.troubles;
import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.CommonGround;
import dev.commonground.check.CheckResult;
import dev.commonground.report.ConsoleReport;
import dev.commonground.report.ReportFormat;
import dev.commonground.testing.CommandLine;
import dev.commonground.testing.Dmn;
import dev.commonground.testing.JsonTree;
import dev.commonground.testing.Policies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DmnTablesTest {
    private static final String AGES =
            model(decision("Band", table("", "Age:number -> ", "< 18 -> \"minor\"", ">= 18 -> \"adult\"")));

    @TempDir
    Path folder;

    private static CheckResult read(String xml) {
        return Policies.runFiles("t.dmn", xml);
    }

    private static CheckResult around21(String hitPolicy, String second) {
        return read(
                model(decision("y", table(hitPolicy, "x:number -> ", "> 20 -> \"a\"", "< 22 -> \"" + second + "\""))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UNIQUE", "ANY"})
    void rowsWithDifferentOutputsClashAt21(String hitPolicy) {
        CheckResult result = around21(hitPolicy, "b");
        assertThat(troubles(result)).containsExactly("overlap");
        assertThat(result.findings().get(0).situation()).hasToString("[x = 21]");
        assertThat(answer(result, "y", "x", 21)).isEqualTo("CONTRADICTORY");
    }

    @Test
    void theFirstRowWinsUnderFirstAndEqualOutputsClashOnlyUnderUnique() {
        assertThat(around21("FIRST", "b").findings()).isEmpty();
        assertThat(answer(around21("FIRST", "b"), "y", "x", 21)).isEqualTo("a");
        assertThat(around21("ANY", "a").findings()).isEmpty();
        assertThat(around21("FIRST", "a").findings()).isEmpty();
        assertThat(ConsoleReport.text(around21("UNIQUE", "a")))
                .contains(
                        "[WARNING] t.dmn:4:1: hit-policy: y, row 2: t/y.2 can match together with t/y.1",
                        "Both match when: x = 21");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://www.omg.org/spec/DMN/20151101/dmn.xsd",
                "http://www.omg.org/spec/DMN/20180521/MODEL/",
                "https://www.omg.org/spec/DMN/20191111/MODEL/",
                "https://www.omg.org/spec/DMN/20211108/MODEL/",
                "https://www.omg.org/spec/DMN/20230324/MODEL/"
            })
    void readsEachNamespacePrefixedOrNot(String namespace) {
        String plain = AGES.replace(Dmn.NAMESPACE, namespace);
        for (String xml : List.of(
                plain,
                plain.replaceAll("<(/?)(?=\\w)", "<$1dmn:").replace("xmlns=", "xmlns:dmn="),
                plain.replace(" typeRef='number'", ""),
                plain.replace("'number'", "'feel:number'"))) {
            assertThat(Policies.meaning(read(xml))).isEqualTo(Policies.meaning(read(AGES)));
        }
        assertThat(answer(read(plain), "Band", "Age", 17.5)).isEqualTo("minor");
    }

    @Test
    void takesTypesFromItemDefinitionsAndImports() throws IOException {
        String types = model(
                        "<itemDefinition name='tAge'><typeRef>number</typeRef><allowedValues><text>[0..150)</text></allowedValues></itemDefinition>",
                        "<itemDefinition name='tPerson'><itemComponent name='full age'><typeRef>tAge</typeRef></itemComponent></itemDefinition>")
                .replace("urn:m", "urn:types");
        String main = model(
                "<import namespace='urn:types' name='lib'/>",
                "<inputData name='The Person'><variable typeRef='lib.tPerson'/></inputData>",
                decision(
                        "Age band",
                        table("", "The Person.full age -> ", "[0..18) -> \"minor\"", "[18..150) -> \"adult\"")));
        CheckResult result =
                Policies.runIn(folder, "a.yaml", "tables: [{id: t, file: t.dmn}]", "t.dmn", main, "types.dmn", types);
        assertThat(result.findings()).isEmpty();
        assertThat(answer(result, "Age band", "The Person.full age", 149.5)).isEqualTo("adult");

        String oldStyle = main.replace(" name='lib'", "")
                .replace("lib.t", "p:t")
                .replace("<definitions", "<definitions xmlns:p='urn:types'");
        assertThat(Policies.runIn(folder, "t.dmn", oldStyle).findings()).isEmpty();

        Files.delete(folder.resolve("types.dmn"));
        assertThat(ConsoleReport.text(Policies.runIn(
                        folder,
                        "t.dmn",
                        main.replace("age</text></inputExpression>", "age</text></inputExpression>")
                                .replace("<inputExpression>", "<inputExpression typeRef='lib.tAge'>"))))
                .contains(
                        "invalid: Age band, row 1:",
                        "is imported from urn:types, and no model in the same folder has that namespace");
    }

    @Test
    void importsNothingFromOutside() throws IOException {
        Policies.write(
                folder,
                "types.dmn",
                model("<itemDefinition name='t'><typeRef>number</typeRef></itemDefinition>")
                        .replace("urn:m", "urn:types"));
        for (String location :
                List.of("../types.dmn", folder.resolve("types.dmn").toUri().toString())) {
            String main = model(
                    "<import namespace='urn:types' name='lib' locationURI='" + location + "'/>",
                    "<inputData name='x'><variable typeRef='lib.t'/></inputData>",
                    decision("y", table("", "x.size -> ", "1 -> 1")));
            assertThat(ConsoleReport.text(Policies.runIn(
                            folder.resolve("policies"), "a.yaml", "tables: [{id: t, file: t.dmn}]", "t.dmn", main)))
                    .contains("[ERROR]", "is imported from urn:types");
        }
    }

    @Test
    void decisionsFeedDecisions() {
        CheckResult result = read(model(
                decision(
                        "Band",
                        table(
                                "",
                                "Age:number -> ",
                                "< 18 -> \"minor\"",
                                "[18..65) -> \"adult\"",
                                ">= 65 -> \"senior\"")),
                decision(
                        "Offer",
                        table(
                                "",
                                "Band | Member:boolean -> rate | note",
                                "\"minor\" | - -> 0 | \"free\"",
                                "\"adult\" | - -> 2 | \"full\"",
                                "\"senior\" | true -> 1 | \"half\"")),
                decision("Total", "<literalExpression><text>Offer.rate * 2</text></literalExpression>")));
        assertThat(answer(result, "Offer.rate", "Age", 70, "Member", true)).isEqualTo("1");
        assertThat(troubles(result)).containsExactly("unanswered");
        assertThat(ConsoleReport.text(result))
                .contains(
                        "gives `Offer.note` and `Offer.rate` no value",
                        "\"senior\" | false | <value> | <value>",
                        "the decision `Total` is not a table");
    }

    @Test
    void readsCamundasDialect() {
        CheckResult result = read(model(
                        "<decision id='season' name='Season'>"
                                + table(
                                        "",
                                        "month:integer:[1..12] -> name:string",
                                        "[4..9] -> 'warm'",
                                        "not([4..9]) -> \"cold\"")
                                + "</decision>",
                        decision(
                                "Dish",
                                table(
                                        "FIRST",
                                        "season:string | guests:long -> dish:string",
                                        "\"warm\" | <= 8 -> \"salad\"",
                                        " | -> \"stew\"")))
                .replace("<definitions", "<definitions xmlns:camunda='http://camunda.org/schema/1.0/dmn'"));
        assertThat(result.findings()).isEmpty();
        assertThat(answer(result, "dish", "month", 5, "guests", 8)).isEqualTo("salad");
    }

    @Test
    void checksTablesInKnowledgeModelsAndContexts() {
        CheckResult result = read(model(
                "<inputData name='n'><variable typeRef='number'/></inputData>",
                "<businessKnowledgeModel name='Sign'><encapsulatedLogic><formalParameter name='n' typeRef='boolean'/>"
                        + table("", "n -> ", "true -> 1") + "</encapsulatedLogic></businessKnowledgeModel>",
                decision(
                        "Box",
                        "<context><contextEntry><variable name='big'/>"
                                + table("", "n -> ", "> 9 -> true", "<= 9 -> false") + "</contextEntry><contextEntry>"
                                + table("", "big -> ", "true -> \"L\"", "- -> \"S\"") + "</contextEntry></context>")));
        assertThat(troubles(result)).containsExactlyInAnyOrder("unanswered", "overlap");
        assertThat(ConsoleReport.text(result))
                .contains(
                        "There is no answer when not Sign.n",
                        "t/Box.1 can contradict t/Box.2",
                        "Both apply when: n = 10");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    SUM          | 1     | t.dmn:2:20: invalid: y: the table cannot be merged: under COLLECT SUM
    COUNT        | 1     | under COLLECT COUNT
    RULE ORDER   | 1     | under RULE ORDER
    OUTPUT ORDER | 1     | under OUTPUT ORDER
    UNIQUE       | x * 2 | t.dmn:3:48: invalid: y, row 1: the table cannot be merged: `x * 2` is not a fixed value
    """)
    void checksWhatItCannotMerge(String hitPolicy, String output, String refusal) throws IOException {
        Path file = Policies.write(
                folder,
                "t.dmn",
                model(decision("y", table(hitPolicy, "x:number -> ", "> 5 -> " + output, "> 7 -> 2"))));
        CommandLine check = CommandLine.run(folder, "check", "t.dmn");
        assertThat(check.exit()).isZero();
        assertThat(check.output())
                .contains(
                        "checked, but cannot be merged",
                        "There is no answer when x <= 5",
                        "2 rows, of which 2 overlap; has gaps.")
                .doesNotContain("redundant");
        CommandLine merge = CommandLine.run(folder, "merge", "t.dmn");
        assertThat(merge.exit()).isOne();
        assertThat(merge.output()).contains(refusal);
        assertThat(CommonGround.policies(file).check().mergedPolicy()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
    x:number        | ? > 5                 | it is an expression in `?`
    x:number        | > limit               | it names a variable
    x:number        | < abs(5)              | it calls a function
    x               | < time("12:00:00")    | it holds a time or a duration
    x:number        | null                  | `null` cannot be checked
    x:number        | "5"                   | `"5"` is text, but `x` is a number
    x:string        | > "a"                 | only numbers and dates have ranges
    x:string        | ""                    | a value cannot be empty
    x:string:"a","b" | "A"                  | `A` is not an allowed value of `x`
    x:tLost         | 1                     | its type `tLost` is not defined
    x:number:[0..5] | > 5                   | no value of `x` meets `> 5`
    x:integer       | 1.5                   | `1.5` is not an integer
    x:date          | date("2026-02-30")    | is not a day of the calendar
    x               | [1..2                 | it is no value, range or list
    """)
    void refusesAtTheCell(String input, String cell, String cause) {
        CheckResult result = read(model(decision("y", table("", input + " -> ", "- -> 1", cell + " -> 2"))));
        assertThat(ConsoleReport.text(result)).contains("[ERROR] t.dmn:4:7: invalid: y, row 2: ", cause);
        assertThat(JsonTree.of(Policies.report(ReportFormat.SARIF, result))
                        .at("/runs/0/results/0/locations/0/physicalLocation/region/startLine")
                        .asInt())
                .isEqualTo(4);
    }

    @Test
    void aTextIsNeverAPatternOrARange() {
        CheckResult result = read(model(decision(
                "y",
                table(
                        "FIRST",
                        "x:string | d:date -> ",
                        "\"a*\", \"<5\", \"b, c\" | ]@\"2026-01-01\"..date(2026, 1, 3)[ -> \"*\"",
                        "- | - -> \"no\""))));
        assertThat(Stream.of("a*", "<5", "b, c", "ab", "b")
                        .map(text -> answer(result, "y", "x", text, "d", "2026-01-02")))
                .containsExactly("*", "*", "*", "no", "no");
    }

    @Test
    void refusesXmlThatIsBrokenOrReachesOutside() {
        Map<String, String> files = Map.of(
                "t.dmn:1:1: invalid: the file has a DOCTYPE",
                        "<!DOCTYPE d [<!ENTITY e SYSTEM 'other.txt'>]>" + AGES.replace("minor", "&e;"),
                "the XML is not well-formed here", AGES.replace("&lt;", "<"),
                "this is not a DMN model", "<project/>",
                "100 nested elements", model("<a>".repeat(200)),
                "500,000 elements", model("<a/>".repeat(500_001)),
                "does not have one cell for each", AGES.replaceFirst("<inputEntry>.*?</inputEntry>", ""),
                "`BEST` is not a hit policy", AGES.replace("<decisionTable", "<decisionTable hitPolicy='BEST'"),
                "no output lists its values", AGES.replace("<decisionTable", "<decisionTable hitPolicy='PRIORITY'"));
        files.forEach((cause, xml) -> assertThat(ConsoleReport.text(read(xml))).contains("[ERROR]", cause));
    }
}
