package dev.commonground.bind;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.check.CheckResult;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.diagnostic.Severity;
import dev.commonground.diagnostic.Wording;
import dev.commonground.report.FindingText;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.Policies;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlainTextsTest {
    private static CheckResult with(String condition) {
        return Policies.run(
                RunOptions.defaults().withStrict(true),
                Map.of(
                        "a.yaml",
                        "attributes: {subject: {type: text}, hit: boolean}\nrules: [{id: r, when: {subject: "
                                + condition + "}, then: hit}]"));
    }

    /** The condition that the advice offers, at the place of this one among its sentences. */
    private static String offered(CheckResult result, int sentence) {
        return Wording.of(Policies.errors(result).get(0).fix().advice().get(sentence))
                .replaceAll("^[^`]*`|`[^`]*$", "");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
            != root             | guest            | root
            == root             | root             | guest
            !docs/**            | src/Main.java    | docs/a.md
            !docs/              | src/Main.java    | docs/a.md
            src/auth/           | src/auth/a/b.c   | src/author
            **/*.{pem,key}      | certs/site.key   | certs/site.crt
            db/v[0-9]*.sql      | db/v12.sql       | db/vx.sql
            *.[ch]              | a.h              | a.o
            ^src/.*\\.java$     | src/a/B.java     | src/a/Bxjava
            ^(feat|fix)/        | fix/typo         | prefix/typo
            .*\\.pem            | a/b.pem          | a/b.pemx
            main|master         | master           | mainly
            """)
    void theSpellingThatIsOfferedDoesWhatWasMeant(String text, String hit, String miss) {
        CheckResult meant = with(offered(with("'" + text + "'"), 0));

        assertThat(meant.findings()).isEmpty();
        assertThat(Policies.answer(meant, "hit", "subject", hit)).isEqualTo("true");
        assertThat(Policies.answer(meant, "hit", "subject", miss)).isEqualTo("UNDECIDED");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "< 2.17.1",
                ">=1.2",
                "1.0..2.0",
                "[1.0,2.0)",
                "^1.2.3",
                "~> 1.2",
                "null",
                "NULL",
                "2001:db8::/32",
                "^v\\d+$",
                "file?.txt",
                "v[!0-9]",
                "!= root",
                "dir/",
                "{a,b}"
            })
    void itKeepsItsMeaningAndAsTypedSaysThatThisIsMeant(String text) {
        CheckResult doubted = with("'" + text + "'");
        CheckResult confirmed = with(offered(doubted, 1));

        assertThat(Policies.troubles(doubted)).containsExactly("plain-text");
        assertThat(Policies.answer(doubted, "hit", "subject", text)).isEqualTo("true");
        assertThat(confirmed.findings()).isEmpty();
        assertThat(Policies.meaning(confirmed)).isEqualTo(Policies.meaning(doubted));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
            10.0.0.0/8     | ip      | 10.1.2.3    | 100.1.2.3
            172.16.0.0/12  | ip      | 172.31.0.1  | 172.32.0.1
            192.168.1.4/30 | ip      | 192.168.1.7 | 192.168.1.8
            2001:db8::/32  | ip      | 2001:db8::1 | 2001:db9::1
            < 2.17.1       | version | 2.9         | 2.17.1
            [1.0,2.0)      | version | 1.10        | 2.0
            """)
    void theTypeThatIsAdvisedDoesWhatWasMeant(String text, String type, String hit, String miss) {
        CheckResult meant = Policies.run("attributes: {subject: {type: " + type
                + "}, hit: boolean}\nrules: [{id: r, when: {subject: '" + text + "'}, then: hit}]");

        assertThat(FindingText.message(with("'" + text + "'").findings().get(0)))
                .containsPattern("`(type: )?" + type + "`");
        assertThat(Policies.answer(meant, "hit", "subject", hit)).isEqualTo("true");
        assertThat(Policies.answer(meant, "hit", "subject", miss)).isEqualTo("UNDECIDED");
    }

    @Test
    void aLongTextIsOfferedWhole() {
        itKeepsItsMeaningAndAsTypedSaysThatThisIsMeant("folder/".repeat(40));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "src/**",
                "**/*.md",
                "**/.*",
                "**/.*rc",
                "*.*",
                ".*",
                "a.*",
                "dependabot[bot]",
                "app/[slug]/**",
                "https://example.org/",
                "/api/items?page=1",
                "C++",
                "Why not?",
                "<none>",
                "not applicable",
                "../common/**",
                "GPL-2.0+",
                "10.0.0.1",
                "1.2.3",
                "US$",
                "/",
                "Apache-2.0 OR MIT",
                "a@b.org",
                "2026-03-01T10:00"
            })
    void anOrdinaryTextGetsNoNote(String text) {
        assertThat(with("'" + text + "'").findings()).isEmpty();
    }

    @Test
    void isANoteWithoutStrictAndNoneForATextThatARuleConcludes() {
        String policy =
                "attributes: {op: {type: text}, hit: boolean}\nrules:\n  - {id: r, unless: {op: [a, '< 5']}, then: hit}\n";

        assertThat(Policies.run(policy).findings()).singleElement().satisfies(finding -> {
            assertThat(finding.severity()).isEqualTo(Severity.NOTE);
            assertThat(finding.place().column()).isEqualTo(30);
        });
        assertThat(Policies.findings(Policies.run(policy + "  - {id: s, then: {op: '< 5'}}"), InputChecks.PLAIN_TEXT))
                .isEmpty();
    }

    @Test
    void aCellOfATableGetsItToo() {
        String vocabulary = "attributes: {path: {type: text}}";

        assertThat(Policies.findings(
                        Policies.runFiles("v.yaml", vocabulary, "t.csv", "path,fee\ndocs/,1\n"),
                        InputChecks.PLAIN_TEXT))
                .hasSize(1);
        assertThat(Policies.findings(
                        Policies.runFiles("v.yaml", vocabulary, "t.csv", "path,fee\n{asTyped: docs/},1\n"),
                        InputChecks.PLAIN_TEXT))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"{type: integer}", "[a, b]", "{type: set}"})
    void onlyTextTakesAsTyped(String declaration) {
        assertThat(Policies.errors(Policies.run("attributes: {x: " + declaration
                        + ", y: boolean}\nrules: [{id: r, when: {x: {asTyped: a}}, then: y}]")))
                .map(Wording::title)
                .singleElement()
                .asString()
                .endsWith("only text takes `asTyped`");
    }
}
