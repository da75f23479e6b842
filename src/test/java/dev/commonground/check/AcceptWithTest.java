package dev.commonground.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.diagnostic.Severity;
import dev.commonground.diagnostic.Wording;
import dev.commonground.model.typed.TypedPolicy;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.Policies;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcceptWithTest {
    private static CheckResult run(String accept, String others) {
        return Policies.run(
                RunOptions.defaults(),
                Map.of(
                        "a.yaml",
                        "attributes: {p: boolean, q: boolean, r: boolean, x: [one, two]}\nrules: [{id: d, when: not p, then: {x: two}}, {id: own, when: p, then: {x: one}, accept: "
                                + accept + "}]",
                        "b.yaml",
                        "rules: [" + others + "]"));
    }

    private static final String OLD = "{id: old, when: q, then: {x: two}}";
    private static final String BOTH = OLD + ", {id: new, when: {anyOf: [r, not q]}, then: {x: two}}";

    private static Stream<String> titles(CheckResult result) {
        return result.findings().stream().map(Wording::title);
    }

    @Test
    void acceptingOneOverlapDoesNotHideTheNext() {
        String accept = "{overlap: {with: b/old, reason: Agreed.}}";
        assertThat(titles(run(accept, OLD))).isEmpty();
        assertThat(run(accept, BOTH).findings())
                .map(finding -> Set.copyOf(finding.ruleIds()))
                .containsExactly(Set.of("a/own", "b/new"));
        assertThat(run(accept, BOTH).accepted()).map(Findings.Accepted::with).containsExactly(Set.of("b/old"));
        assertThat(titles(run("{overlap: {with: b/*, reason: Agreed.}}", BOTH))).isEmpty();
        assertThat(titles(run("{overlap: Agreed.}", BOTH))).isEmpty();
    }

    @Test
    void aNameThatSilencesNothingIsReported() {
        assertThat(titles(run("{overlap: {with: [b/old, d], reason: Agreed.}}", OLD)))
                .containsExactly("a/own accepts `overlap` with a/d, but has no such finding to silence");
    }

    @Test
    void aFurtherExceptionNeedsConsentAgain() {
        String accept = "{narrowed: {with: b/e, reason: Agreed.}}";
        String exception = "{id: e, when: [p, q], then: {x: two}}";
        assertThat(titles(run(accept, exception))).isEmpty();
        assertThat(titles(run(accept, exception + ", {id: f, when: [p, r], then: {x: two}}")))
                .contains("a/own gives way to b/e and b/f");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {overlap: {with: b/olde, reason: Agreed.}} | did you mean `b/old`
            {overlap: {with: [], reason: Agreed.}}     | `with` is left empty
            {overlap: {with: b/old}}                   | needs `reason`
            {gap: {with: b/old, reason: Agreed.}}      | cannot be accepted `with`
            """)
    void aMistakeIsAnError(String accept, String words) {
        assertThat(Policies.errors(run(accept, OLD)))
                .map(Wording::title)
                .singleElement()
                .asString()
                .contains(words);
    }

    @Test
    void exactlyThePairsThatAreNamedAreSilenced() {
        int silenced = 0;
        for (int seed = 0; seed < 400; seed++) {
            TypedPolicy policy = new TypedPolicy(seed, true);
            Map<String, String> files = new TreeMap<>(policy.files);
            files.compute(
                    "a.yaml",
                    (name, text) -> text.replace(
                            "{id: r0,", "{id: r0, accept: {overlap: {with: [b/r0, b/r1], reason: Agreed.}},"));
            Set<Set<String>> expected = warnedPairs(policy.files);
            silenced += expected.removeAll(Set.of(Set.of("a/r0", "b/r0"), Set.of("a/r0", "b/r1"))) ? 1 : 0;
            assertThat(warnedPairs(files)).as("%s", policy).isEqualTo(expected);
        }
        assertThat(silenced).isGreaterThan(5);
    }

    private static Set<Set<String>> warnedPairs(Map<String, String> files) {
        return Policies.findings(Policies.run(RunOptions.defaults(), files), OverlapCheck.TYPE).stream()
                .filter(finding -> finding.severity() == Severity.WARNING)
                .flatMap(finding -> finding.ruleIds().stream()
                        .skip(1)
                        .map(other -> Set.of(finding.ruleIds().get(0), other)))
                .collect(Collectors.toCollection(HashSet::new));
    }
}
