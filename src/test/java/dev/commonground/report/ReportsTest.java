package dev.commonground.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.check.CheckResult;
import dev.commonground.read.InputFile;
import dev.commonground.run.RunOptions;
import dev.commonground.source.SourceFile;
import dev.commonground.testing.JsonTree;
import dev.commonground.testing.Policies;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;

class ReportsTest {
    private static final String RULES = """
attributes: {env: [dev, prod], docsOnly: boolean, review: [none, two]}
rules:
  - {id: docs, when: docsOnly, then: {review: none}}
  - {id: prod, when: {env: prod}, then: {review: two}}
""";

    private static Object parse(ReportFormat format, CheckResult result) {
        return new Yaml().load(Policies.report(format, result));
    }

    private static Object at(Object json, String path) {
        Object found = json;
        for (String step : path.split("/", -1)) {
            found = found instanceof List<?> list ? list.get(Integer.parseInt(step)) : ((Map<?, ?>) found).get(step);
        }
        return found;
    }

    private static CheckResult from(SourceFile source, String text) {
        return Policies.run(
                RunOptions.defaults(),
                List.of(new InputFile(source, () -> new ByteArrayInputStream(text.getBytes(UTF_8)))));
    }

    @Test
    void jsonHasTheFieldsOfFormatOne() {
        Object report = parse(ReportFormat.JSON, Policies.run(RULES));
        assertThat(Stream.of("format", "status", "verdict", "strategy", "summary/rules", "summary/warnings")
                        .map(path -> at(report, path)))
                .containsExactly(1, "passed", "overlaps", "complete", 2, 1);
        assertThat(Stream.of("check", "severity", "rules", "file", "line", "column", "situation", "related/1/line")
                        .map(path -> at(report, "findings/0/" + path)))
                .containsExactly(
                        "overlap",
                        "warning",
                        List.of("a/docs", "a/prod"),
                        "a.yaml",
                        3,
                        5,
                        Map.of("docsOnly", true, "env", "prod"),
                        4);
    }

    @Test
    void sarifPointsIntoTheRepository() {
        Object run = at(
                parse(ReportFormat.SARIF, from(new SourceFile("a.yaml", "src/a.yaml", "module/src/a.yaml", ""), RULES)),
                "runs/0");
        assertThat(at(run, "results/0/locations/0/physicalLocation/artifactLocation/uri"))
                .isEqualTo("module/src/a.yaml");
        assertThat(at(run, "results/0/relatedLocations/0/physicalLocation/region/startLine"))
                .isEqualTo(4);
        Object rule = at(run, "tool/driver/rules/" + at(run, "results/0/ruleIndex"));
        assertThat(at(rule, "id")).isEqualTo("overlap");
        assertThat(at(rule, "help/text")).asString().contains("yieldsTo");
    }

    @Test
    void sarifShowsAFindingOfABundleAtThePom() {
        Object result = at(
                parse(ReportFormat.SARIF, from(SourceFile.inArtifact("g:a:1", "a.yaml", "company/pom.xml"), RULES)),
                "runs/0/results/0");
        assertThat(at(result, "locations/0/physicalLocation/artifactLocation/uri"))
                .isEqualTo("company/pom.xml");
        assertThat(at(result, "message/text")).asString().startsWith("g:a:1!/a.yaml:3:5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "  - {id: docs, then: {review: none}}"})
    void aFingerprintSurvivesMovedLines(String more) {
        Function<String, Object> fingerprint =
                text -> at(parse(ReportFormat.SARIF, Policies.run(text)), "runs/0/results/0/partialFingerprints");
        assertThat(fingerprint.apply("# moved\n\n" + RULES + more))
                .isEqualTo(fingerprint.apply(RULES + more))
                .isNotEqualTo(fingerprint.apply((RULES + more).replace("id: docs", "id: manual")));
    }

    @Test
    void junitFailsWhatFailsTheRun() {
        assertThat(Policies.report(ReportFormat.JUNIT, Policies.run(RULES))).contains("failures=\"0\"");
        assertThat(Policies.report(
                        ReportFormat.JUNIT,
                        Policies.run(RunOptions.defaults().withFailOn("warning"), Policies.files("a.yaml", RULES))))
                .contains("failures=\"1\"", "<failure type=\"warning\"");
    }

    @Test
    void aLongListIsCutAndSaysSo() {
        CheckResult result = Policies.run("attributes: {x: boolean}\nrules:\n"
                + IntStream.range(0, 1_201)
                        .mapToObj(i -> "- {id: r" + i + ", then: x}\n")
                        .collect(Collectors.joining()));
        assertThat(ConsoleReport.text(result))
                .hasSizeLessThan(20_000)
                .contains("Not shown here: 1,175 more findings", "1,200 warnings", "leave out 200");
        assertThat(at(parse(ReportFormat.JSON, result), "unlisted")).isEqualTo(Map.of("redundant", 200));
        assertThat(Policies.report(ReportFormat.MARKDOWN, result)).contains("Not shown here: 1,170 more findings");
        assertThat(Policies.report(ReportFormat.HTML, result))
                .contains("Showing 300 of 1,200 findings", "Showing 500 of 1,201 rules");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rules: [{id: a, when: p, then: x}, {id: %s, when: q, then: not x}]  | b         | c
            rules: [{id: a, then: x, accept: {%s: Why.}}]                       | gap       | overlap
            rules: [{id: a, then: x, yieldsTo: %s}, {id: b, then: p}]           | a         | b
            rules: [{id: %s, when: , then: x}]                                  | a         | b
            rules: [{id: %s, when: typo, then: x}]                              | a         | b
            {rules: {id: a, then: x}, examples: {given: %s, expect: not x}}     | p         | q
            """)
    void differentFindingsHaveDifferentFingerprints(String policy, String one, String other) {
        Function<String, JsonNode> fingerprints = word -> JsonTree.of(Policies.report(
                        ReportFormat.SARIF,
                        Policies.run(
                                "attributes: {p: boolean, q: boolean, x: boolean}\n---\n" + policy.formatted(word))))
                .at("/runs/0/results/0/partialFingerprints");
        assertThat(fingerprints.apply(one).propertyNames()).containsExactly("commonGroundFinding/v1");
        assertThat((Object) fingerprints.apply(one)).isNotEqualTo(fingerprints.apply(other));
    }
}
