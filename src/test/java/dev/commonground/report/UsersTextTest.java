package dev.commonground.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.check.CheckResult;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.Policies;
import java.io.ByteArrayInputStream;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;
import org.yaml.snakeyaml.Yaml;

/** What users write stays text in every format. */
class UsersTextTest {
    static final String NAME =
            "<script>document.title='run'</script> \"q\" %0A ::error ##[group] | ``` [a](b) {0} &amp; ]]>";
    private static final String PROSE = NAME + "\\e[2J\\r\\n::error::x\\n```\\n</details>\\u202E";

    /** Has a failed example, an overlap, an exception and an accepted finding. */
    static CheckResult hostile() {
        String text = """
 team: "::error NAME"
 attributes: {"NAME": ["NAME", other], p: boolean, q: boolean, x: {values: boolean, description: "PROSE"}}
 rules:
   - {id: "NAME", description: "PROSE", when: {"NAME": "NAME"}, then: x}
   - {id: exception, when: {"NAME": "NAME", p: true}, then: not x}
   - {id: rival, when: [q, not p], then: not x}
   - {id: twin, when: [q, not p], then: not x, accept: {redundant: "PROSE"}}
 examples: {description: "PROSE", expect: x}
 """.replace("PROSE", PROSE.replace("\"", "\\\"")).replace("NAME", NAME.replace("\"", "\\\""));
        return Policies.run(RunOptions.defaults(), Policies.files("a,b: <i>.yaml", text));
    }

    @ParameterizedTest
    @EnumSource(ReportFormat.class)
    void noReportHoldsAControlCharacter(ReportFormat format) {
        assertThat(Policies.report(format, hostile()))
                .contains("document.title")
                .doesNotContain("\u001b", "\r", "\u202e");
    }

    @Test
    void theConsoleGivesNoCommandToATerminalOrARunner() {
        assertThat(ConsoleReport.text(hostile()))
                .contains("\\u001B[2J")
                .doesNotContain("\u001b", "##[")
                .doesNotContainPattern("(?m)^\\s*::");
    }

    @Test
    void anAnnotationIsOneLine() {
        CheckResult result = hostile();
        assertThat(Policies.report(ReportFormat.GITHUB, result).lines())
                .hasSize(result.findings().size())
                .allMatch(line -> line.matches(
                        "::(error|warning|notice) file=a%2Cb%3A <i>.yaml,line=\\d+,col=\\d+,title=[^:,]+::.*%250A.*"));
    }

    @Test
    void jsonKeepsEveryCharacter() {
        CheckResult result = hostile();
        assertThat(new Yaml().load(Policies.report(ReportFormat.JSON, result)).toString())
                .contains("::error " + NAME + "/" + NAME, "\u001b[2J\r\n");
        assertThat(Policies.load(Policies.yaml(result))
                        .decide(Map.of(NAME, NAME, "p", false))
                        .get("x")
                        .rules())
                .containsExactly("::error " + NAME + "/" + NAME);
    }

    @Test
    void sarifHasNoLinkOrPlaceholder() {
        assertThat(Policies.report(ReportFormat.SARIF, hostile()))
                .contains("\\\\[a\\\\](b) {{0}}", "a%2Cb%3A%20%3Ci%3E.yaml")
                .doesNotContain(" [a](b)");
    }

    @Test
    void junitIsWellFormed() throws Exception {
        Document xml = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(
                        Policies.report(ReportFormat.JUNIT, hostile()).getBytes(UTF_8)));
        assertThat(xml.getElementsByTagName("script").getLength()).isZero();
        assertThat(xml.getElementsByTagName("failure").getLength()).isOne();
        assertThat(xml.getElementsByTagName("failure").item(0).getTextContent()).contains(NAME);
        assertThat(xml.getElementsByTagName("testsuite")
                        .item(0)
                        .getAttributes()
                        .getNamedItem("tests")
                        .getNodeValue())
                .isEqualTo("" + xml.getElementsByTagName("testcase").getLength());
    }

    @Test
    void markdownKeepsItWithinFences() {
        assertThat(Policies.report(ReportFormat.MARKDOWN, hostile()).replaceAll("(?ms)^(`{4,})text$.*?^\\1$", ""))
                .doesNotContain("script", "```");
    }

    @Test
    void htmlHasOnlyItsOwnScript() {
        assertThat(Policies.report(ReportFormat.HTML, hostile()))
                .containsOnlyOnce("<script>")
                .contains("&lt;script&gt;")
                .doesNotContain("<i>");
    }
}
