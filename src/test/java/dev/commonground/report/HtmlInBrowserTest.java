package dev.commonground.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.CommonGround;
import dev.commonground.check.CheckResult;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.Browser;
import dev.commonground.testing.Dmn;
import dev.commonground.testing.Policies;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("browser")
class HtmlInBrowserTest {
    private static final String VISIBLE =
            "[...document.querySelectorAll('%s')].filter(item => item.checkVisibility()).length";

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

    private static void show(CheckResult result) throws Exception {
        browser.open(Files.writeString(
                Files.createTempFile(folder, "report", ".html"), Policies.report(ReportFormat.HTML, result)));
    }

    private static CheckResult quickstart() {
        return Policies.run(
                RunOptions.defaults(),
                Path.of("it/quickstart/src/main/policies").toAbsolutePath());
    }

    @Test
    void showsTheVerdictAndThePicturesWithNoNetwork() throws Exception {
        show(quickstart());
        assertThat(browser.evaluate("document.querySelector('#verdict').innerText"))
                .isEqualTo("consistent");
        assertThat(browser.evaluate(VISIBLE.formatted(".tree .node"))).isEqualTo(8);
        assertThat(browser.evaluate(VISIBLE.formatted(".grid td:not(:empty)"))).isEqualTo(4);
        assertThat(browser.evaluate("performance.getEntriesByType('resource').length"))
                .isEqualTo(0);
    }

    @Test
    void filtersByKeyboard() throws Exception {
        show(quickstart());
        browser.tabTo("#team");
        browser.press("r");
        assertThat(browser.evaluate(VISIBLE.formatted(".finding"))).isEqualTo(2);
        browser.tabTo(".finding summary");
        browser.press(Browser.ENTER);
        assertThat(browser.evaluate(VISIBLE.formatted(".finding[open]"))).isEqualTo(1);
        browser.tabTo("#search");
        browser.press("audit");
        assertThat(browser.evaluate(VISIBLE.formatted("#rules tbody tr"))).isEqualTo(1);
    }

    @Test
    void runsNothingThatUsersWrote() throws Exception {
        show(UsersTextTest.hostile());
        assertThat(browser.evaluate("document.title")).isEqualTo("Common Ground: failed");
        assertThat(browser.evaluate("document.body.innerText")).asString().contains(UsersTextTest.NAME);
        browser.tabTo("#check");
        browser.press("o");
        assertThat(browser.evaluate("document.querySelector('#matching').innerText"))
                .isEqualTo("1 of 4 match");
    }

    @Test
    void showsATableWithTheRowsOfAFindingAndThoseThatAreMissing() throws Exception {
        show(Policies.runFiles(
                "t.dmn",
                Dmn.model(Dmn.decision(
                        "y",
                        Dmn.table("", "x:number -> ", "< 0 -> \"<b>\"", "(20..30] -> \"a\"", "[10..22) -> \"b\"")))));
        String rows =
                "[...document.querySelectorAll('%s')].map(row => [...row.cells].slice(0, 3).map(cell => cell.innerText).join(' | '))";
        assertThat(browser.evaluate(rows.formatted(".sheet tbody tr:not(.warning)")))
                .isEqualTo(List.of("1 | < 0 | \"<b>\""));
        assertThat(browser.evaluate(rows.formatted(".sheet .missing")))
                .isEqualTo(List.of("missing | [0..10), > 30 | <value>"));
        browser.tabTo(".finding[data-check=overlap] a");
        browser.press(Browser.ENTER);
        assertThat(browser.evaluate(rows.formatted(".sheet .chosen")))
                .isEqualTo(List.of("2 | (20..30] | \"a\"", "3 | [10..22) | \"b\""));
    }

    @Test
    void drawsACycle() throws Exception {
        show(Policies.run(
                RunOptions.defaults(), Path.of("it/cycle/src/main/policies").toAbsolutePath()));
        assertThat(browser.evaluate("[...document.querySelectorAll('svg.cycle g')].map(stop => stop.textContent)"))
                .isEqualTo(List.of("frozen", "blocked"));
    }

    @Test
    void followsTheColourScheme() throws Exception {
        show(quickstart());
        String brightness = "Number(getComputedStyle(document.body).%s.match(/\\d+/)[0]) > 128";
        for (boolean isLight : List.of(false, true)) {
            browser.prefer(isLight ? "light" : "dark");
            assertThat(browser.evaluate(brightness.formatted("backgroundColor")))
                    .isEqualTo(isLight);
            assertThat(browser.evaluate(brightness.formatted("color"))).isEqualTo(!isLight);
        }
    }

    @Test
    void staysSmallForAHundredThousandRules() throws Exception {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 50_000; i++) {
            text.append(
                    "---\nattributes: {p: boolean, x#: boolean}\nrules: [{id: a#, then: x#}, {id: b#, when: p, then: not x#}]\n"
                            .replace("#", "" + i));
        }
        show(Policies.run(text.toString()));
        assertThat((Integer) browser.evaluate("document.querySelectorAll('*').length"))
                .isLessThan(20_000);
        assertThat(browser.evaluate("document.body.innerText"))
                .asString()
                .contains("Showing 500 of 100,000 rules", "Showing 40 of 50,000 decisions");
    }

    @Test
    void showsADiffAsATableForEachDecisionWithUsersTextAsText() throws Exception {
        String rules =
                "attributes: {score: number, note: text}\nrules: [{id: r, when: {score: '%s'}, then: {note: '<img src=x>'}}]\n";
        Policies.write(folder, "old/p.yaml", rules.formatted(">= 7"));
        Policies.write(folder, "new/p.yaml", rules.formatted(">= 9"));
        CommonGround.policies(folder.resolve("new")).diff(folder.resolve("old")).write(folder.resolve("diff"));
        browser.open(folder.resolve("diff/diff.html"));
        assertThat(browser.evaluate(
                        "[...document.querySelectorAll('.changes h2, .changes td')].map(cell => cell.innerText)"))
                .isEqualTo(List.of("note", "<img src=x>\np/r", "undecided\nno rule", "when score in [7..9)"));
        assertThat(browser.evaluate("document.images.length")).isEqualTo(0);
    }
}
