package dev.commonground.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.CommonGround;
import dev.commonground.diagnostic.Wording;
import dev.commonground.read.InputFile;
import dev.commonground.run.RunOptions;
import dev.commonground.source.SourceFile;
import dev.commonground.testing.CommandLine;
import dev.commonground.testing.Policies;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StrictTest {
    private static final RunOptions STRICT = RunOptions.defaults().withStrict(true);
    private static final String OPEN =
            "attributes: {env: [dev, prod], hotfix: boolean, risky: boolean, review: [one, two]}";
    private static final String GUARDED =
            "attributes: {env: {values: [dev, prod], input: true}, hotfix: boolean, risky: {type: boolean, decidedBy: security}, review: [one, two]}";
    private static final String SECURITY = """
            rules:
              - {id: prod, when: {env: prod}, then: risky}
              - {id: two, when: risky, then: {review: two}, final: true}
            """;
    private static final String NARROWING = "rules: {id: r, when: {env: prod, hotfix: true}, then: not risky}";

    private static CheckResult run(RunOptions options, String vocabulary, String security, String growth) {
        return Policies.run(
                options,
                Map.of("vocabulary.yaml", vocabulary, "security/rules.yaml", security, "growth/rules.yaml", growth));
    }

    private static Stream<String> errors(CheckResult result) {
        return Policies.errors(result).stream().map(finding -> finding.check().id());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rules: [{id: r, when: hotfix, then: {env: dev}}, {id: s, when: not hotfix, then: {env: prod}}]          | final-exposed             | growth/r concludes `env`, which is an input
            rules: {id: r, when: {env: prod, hotfix: true}, then: not risky}                                       | final-exposed             | growth/r concludes `risky`, which only security may decide
            {exclusive: [{env: prod, hotfix: true}], rules: {id: r, when: hotfix, then: {review: one}}}            | final-exposed             | growth puts `env`, which is an input, in a group of `exclusive`
            {team: security, rules: {id: r, when: {env: prod, hotfix: true}, then: not risky}}                     | shared-team final-exposed | security/r concludes `risky`, which only security may decide
            """)
    void eachWayRoundAFinalRuleFailsAndHasItsOwnErrorOnceTheVocabularySaysWhoDecides(
            String growth, String checks, String title) {
        assertThat(run(RunOptions.defaults(), OPEN, SECURITY, growth).passed()).isTrue();
        assertThat(errors(run(STRICT, OPEN, SECURITY, growth))).containsExactly(checks.split(" ", -1));
        assertThat(Policies.errors(run(RunOptions.defaults(), GUARDED, SECURITY, growth)))
                .allMatch(finding -> finding.check() == NotAllowedCheck.TYPE)
                .map(Wording::title)
                .contains(title);
    }

    @Test
    void whatTheVocabularyAllowsPasses() {
        assertThat(errors(run(
                        STRICT,
                        GUARDED.replace("decidedBy: security", "decidedBy: [Growth, security]"),
                        SECURITY,
                        NARROWING)))
                .isEmpty();
        assertThat(errors(run(STRICT, GUARDED + "\nexclusive: [{env: dev, hotfix: true}]", SECURITY, "")))
                .isEmpty();
    }

    @Test
    void aSecondDeclarationGainsNothing() {
        assertThat(errors(run(STRICT, GUARDED, SECURITY, "attributes: {env: [dev, prod]}")))
                .containsExactly("invalid");
        assertThat(errors(run(STRICT, GUARDED, SECURITY, GUARDED + "\nexclusive: [{env: prod, hotfix: true}]")))
                .containsExactly("not-allowed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"vocabulary.yaml", "security/groups.yaml"})
    void aBundleCannotPassForATeamByTheNameOfAFile(String name) {
        List<InputFile> files =
                new ArrayList<>(Policies.files("vocabulary.yaml", GUARDED, "security/rules.yaml", SECURITY));
        files.add(new InputFile(
                SourceFile.inArtifact("com.example:growth", name, "pom.xml"),
                Policies.files(name, "exclusive: [[risky, hotfix]]").get(0).content()));
        assertThat(errors(Policies.run(STRICT, files))).contains("not-allowed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            when: {env: prod}, expect: {review: two}               |
            when: {env: prod, hotfix: false}, expect: {review: two} | final-exposed
            when: risky, expect: {review: two}                     | final-exposed
            when: {env: prod}, expect: {review: [one, two]}        | final-exposed
            """)
    void onlyAGuaranteeOfAllThatAFinalRuleIsForTakesThePlaceOfTheKeys(String guarantee, String error) {
        assertThat(errors(run(
                        STRICT,
                        OPEN,
                        SECURITY + "guarantees: {id: g, " + guarantee + "}",
                        "rules: {id: r, when: hotfix, then: risky}")))
                .isEqualTo(Stream.ofNullable(error).toList());
    }

    @Test
    void aSetThatAnotherTeamLeavesOpenExposesWhatAFinalRuleAddsToIt() {
        String vocabulary = "attributes: {p: boolean, q: boolean, own: boolean, who: set}";
        String security = "rules: {id: add, when: p, then: {who: security}, final: true}";
        assertThat(errors(run(STRICT, vocabulary, security, "rules: {id: r, when: q, then: {who: growth}}")))
                .isEmpty();
        assertThat(errors(run(
                        STRICT,
                        vocabulary,
                        security,
                        "rules: [{id: r, when: own, then: {who: growth}}, {id: s, when: q, then: own}]")))
                .containsExactly("final-exposed");
    }

    @Test
    void aFinalRuleThatNeverAppliesIsAnErrorAndAnyOtherAWarning() {
        String dead =
                "rules: [{id: no, then: not risky}, {id: a, when: risky, then: hotfix}, {id: b, when: hotfix, then: {review: two}, final: true}]";
        assertThat(Policies.findings(run(STRICT, OPEN, dead, ""), NeverAppliesCheck.TYPE))
                .map(finding -> finding.severity() + " " + finding.ruleIds())
                .containsExactly("ERROR [security/b]", "WARNING [security/a]");
        assertThat(run(STRICT.withSeverity("never-applies", "warning"), OPEN, dead, "")
                        .passed())
                .isTrue();
    }

    @Test
    void aRunThatPassesWithAnOverlapEndsOnAWarning(@TempDir Path folder) throws IOException {
        Policies.write(
                folder,
                "a.yaml",
                OPEN + "\nrules: [{id: a, when: hotfix, then: risky}, {id: b, when: {env: dev}, then: not risky}]");
        CommandLine lax = CommandLine.run(folder, "check");
        assertThat(lax.exit()).isZero();
        assertThat(lax.output().lines())
                .last()
                .asString()
                .startsWith("[WARNING] ")
                .contains("--strict");
        assertThat(CommandLine.run(folder, "check", "--strict").exit()).isEqualTo(1);
        CommandLine lowered = CommandLine.run(folder, "check", "--strict", "--severities", "overlap=note");
        assertThat(lowered.exit()).isZero();
        assertThat(lowered.output().lines()).last().asString().contains("`strict` is on, but");
        assertThat(CommonGround.policies(folder).strict(true).check().passed()).isFalse();
    }

    @Test
    void whatWasNotReadIsAnError(@TempDir Path folder) throws IOException {
        Policies.write(folder, "a.yaml", OPEN + "\nrules: {id: a, then: risky}");
        Policies.write(folder, "promises.txt", "guarantees: {id: g, expect: not risky}");
        assertThat(Stream.of(RunOptions.defaults(), STRICT)
                        .map(options -> Policies.run(options, folder).passed()))
                .containsExactly(true, false);
    }

    @Test
    void aGroupCannotSetAFinalRuleAgainstItsOwnFile() {
        String security =
                "wins: first\nrules: [{id: early, when: hotfix, then: risky}, {id: two, when: {env: prod}, then: {review: two}, final: true}]";
        assertThat(errors(run(STRICT, OPEN, security, ""))).isEmpty();
        assertThat(errors(run(STRICT, OPEN, security, "exclusive: [{risky: true, review: two}]")))
                .containsExactly("group-gap", "final-exposed");
    }
}
