package dev.commonground.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.check.CheckResult;
import dev.commonground.testing.Browser;
import dev.commonground.testing.Dmn;
import dev.commonground.testing.Policies;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("browser")
class TryPanelTest {
    private static final String POLICY = """
            attributes:
              env: [dev, prod]
              hotfix: boolean
              lines: {type: integer, min: 0}
              labels: {type: set}
              debug: boolean
              approvals: integer
            exclusive: {env: prod, debug: true}
            rules:
              - {id: default, then: {approvals: 1}}
              - {id: prod, when: {env: prod}, then: {approvals: 2}}
              - {id: hotfix, when: {env: prod, hotfix: true, lines: "< 50"}, then: {approvals: 1}}
              - {id: docs, when: {labels: {only: ["a&b c"]}, lines: ">= 50"}, then: {approvals: 0}}
            """;

    @TempDir
    static Path folder;

    private static Browser browser;

    @BeforeAll
    static void start() throws Exception {
        browser = new Browser(folder.resolve("profile"));
    }

    @AfterAll
    static void stop() throws Exception {
        browser.close();
    }

    private static void show(CheckResult result, String fragment) throws Exception {
        browser.open(Files.writeString(
                                Files.createTempFile(folder, "report", ".html"),
                                Policies.report(ReportFormat.HTML, result))
                        .toUri()
                + fragment);
    }

    private static String text(String selector) throws Exception {
        return (String) browser.evaluate("document.querySelector(arguments[0]).innerText", selector);
    }

    private static void type(String selector, String keys) throws Exception {
        browser.tabTo(selector);
        browser.press(keys);
    }

    @Test
    void decidesAsFactsAreTypedAndKeepsThemInTheAddress() throws Exception {
        show(Policies.run(POLICY), "");
        assertThat(text(".outcome")).contains("Rules wait for: env, hotfix, labels, lines.");
        type("[name=env]", "p");
        type("[name=hotfix]", "t");
        type("[name=lines]", "12");
        assertThat(text("#summary")).isEqualTo("approvals = 1");
        assertThat(text(".fired ul"))
                .isEqualTo("a/hotfix\napprovals = 1 when env = prod and hotfix and lines < 50 (a.yaml:12)");
        assertThat(text(".yielded")).contains("a/default to a/prod", "a/prod to a/hotfix");
        assertThat(browser.evaluate("location.hash")).isEqualTo("#try?env=prod&hotfix=true&lines=12");

        String address = (String) browser.evaluate("location.href");
        browser.open("about:blank");
        browser.open(address);
        assertThat(text("#summary")).isEqualTo("approvals = 1");
        assertThat(browser.evaluate("document.querySelector('[name=lines]').value"))
                .isEqualTo("12");
        type("#clear", Browser.ENTER);
        assertThat(text("#summary")).isEqualTo("approvals is undecided");
        type("#rest-false", Browser.ENTER);
        assertThat(browser.evaluate("location.hash")).isEqualTo("#try?debug=false&hotfix=false");
    }

    @Test
    void tellsAnEmptySetFromOneThatIsNotGiven() throws Exception {
        show(Policies.run(POLICY), "#try?env=dev&lines=50");
        assertThat(text(".outcome")).contains("Rules wait for: labels.");
        type("[name=labels][value='a&b c']", " ");
        assertThat(browser.evaluate("location.hash")).asString().endsWith("&labels=a%26b+c");
        type("[name=labels][value='']", " ");
        assertThat(browser.evaluate("location.hash")).asString().endsWith("lines=50&labels=");
        assertThat(text(".fired")).contains("a/docs");
        type("[name=labels][type=text]", "x, y");
        assertThat(browser.evaluate("location.hash")).asString().endsWith("lines=50&labels=x&labels=y");
        assertThat(text("#summary")).isEqualTo("approvals = 1");
    }

    @Test
    void loadsTheSituationOfAFinding() throws Exception {
        show(Policies.run(POLICY), "");
        type(".finding[data-check=overlap] a[href^='#try']", Browser.ENTER);
        assertThat(text("#summary")).isEqualTo("approvals is contradictory");
        assertThat(text(".fired")).contains("a/docs", "a/prod");
        assertThat(browser.evaluate("document.activeElement.id + ' ' + document.querySelector('[name=env]').value"))
                .isEqualTo("try prod");
        type(".finding[data-check=overlap] a[href^='#try']", Browser.ENTER);
        assertThat(browser.evaluate("document.activeElement.id"))
                .as("with those facts in the address")
                .isEqualTo("try");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lines=-1            | lines cannot be “-1”: it takes a whole number from 0.
            env=test            | env cannot be “test”: it takes one of dev, prod.
            env=dev&env=prod    | env cannot be “dev, prod”: it takes one of dev, prod.
            env=prod&debug=true | The facts about env and debug exclude each other.
            <img src=x>=1       | This policy has no attribute “<img src”.
            """)
    void decidesNothingOnBadFacts(String query, String message) throws Exception {
        show(Policies.run(POLICY), "#try?" + query);
        assertThat(text("#summary")).isEqualTo(message);
        assertThat(text("#outcomes")).isEmpty();
    }

    @Test
    void showsUsersTextAsText() throws Exception {
        show(UsersTextTest.hostile(), "#try?p=false&q=false");
        type("#inputs select", "<");
        assertThat(text(".outcome"))
                .contains("x = true", UsersTextTest.NAME + "/" + UsersTextTest.NAME)
                .doesNotContain("\u202e");
        assertThat(browser.evaluate("document.title + document.scripts.length")).isEqualTo("Common Ground: failed1");
    }

    @Test
    void fitsAPhone() throws Exception {
        show(Policies.run(POLICY), "#try?env=prod&hotfix=true&lines=12");
        browser.resize(360, 640);
        assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
        browser.tabTo("[name=env]");
        assertThat(browser.evaluate(
                        "document.querySelector('#summary').getBoundingClientRect().bottom <= innerHeight + 1"))
                .isEqualTo(true);
        browser.resize(1200, 900);
    }

    @ParameterizedTest
    @CsvSource({"2000, 1, true", "2001, 1, false", "1000, 1000, false"})
    void saysWhenItIsLeftOut(int rules, int lengthOfDescription, boolean isShown) throws Exception {
        show(
                Policies.run("attributes: {n: integer, m: integer}\nrules:\n"
                        + IntStream.range(0, rules)
                                .mapToObj(i -> "  - {id: r%d, when: {n: %d}, then: {m: %d}, description: %s}\n"
                                        .formatted(i, i, i, "x".repeat(lengthOfDescription)))
                                .collect(Collectors.joining())),
                "#try?n=7");
        assertThat(text("#try"))
                .contains(isShown ? "m = 7" : "This panel is left out: the merged policy has more than 2,000 rules");
    }

    @Test
    void isLeftOutForATableThatCannotBeMerged() throws Exception {
        show(
                Policies.runFiles(
                        "t.dmn",
                        Dmn.model(Dmn.decision("y", Dmn.table("RULE ORDER", "x:number -> ", "< 0 -> 1", "< 5 -> 2")))),
                "");
        assertThat(text("#try")).contains("This panel is left out: a table here can be checked, but not merged.");
    }
}
