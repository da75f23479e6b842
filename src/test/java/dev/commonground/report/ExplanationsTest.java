package dev.commonground.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.commonground.check.CheckResult;
import dev.commonground.explain.FactsExplanation;
import dev.commonground.explain.RuleExplanation;
import dev.commonground.testing.Policies;
import org.junit.jupiter.api.Test;

class ExplanationsTest {
    private static final String POLICY = """
attributes: {p: boolean, q: boolean, r: boolean, mid: boolean, x: boolean, y: boolean}
rules:
  - {id: link, when: p, then: mid}
  - {id: general, when: mid, then: x, yieldsTo: other}
  - {id: special, when: [p, q], then: not x}
  - {id: other, when: r, then: not x}
  - {id: twin, when: r, then: not x}
  - {id: up, when: q, then: y}
  - {id: down, when: r, then: not y}
""";
    private final CheckResult result = Policies.run(POLICY);

    private String facts(String facts, boolean absentIsFalse) {
        return String.join("\n", ExplanationText.of(FactsExplanation.of(result.merged(), facts, absentIsFalse)))
                .replaceAll(" +", " ");
    }

    private String rule(String id) {
        return String.join("\n", ExplanationText.of(RuleExplanation.of(result, result.merged(), id)))
                .replaceAll(" +", " ");
    }

    @Test
    void aConclusionComesWithItsChain() {
        assertThat(facts("p", true))
                .contains(
                        "\n x\n a/link when p then mid a.yaml:3\n a/general when mid then x a.yaml:4",
                        "y: no rule applies");
    }

    @Test
    void saysWhoStoodBackAndWhoWaits() {
        assertThat(facts("p, q=yes", false))
                .contains(
                        "Gave way:\n a/general (x, a.yaml:4) to a/special (p and q)",
                        "a/other (not x, a.yaml:6) waits for r");
        assertThat(facts("p,not q", false)).contains("x: facts are missing: r");
    }

    @Test
    void showsBothSidesOfAContradiction() {
        assertThat(facts("q,r", false)).containsSubsequence("Contradictory:", "y: ", "a/down", "a/up", "Concluded:");
    }

    @Test
    void saysWhyARuleWasNarrowedOrDropped() {
        assertThat(rule("A/General"))
                .contains(
                        "a/other, which it yields to",
                        "a/special, which is more specific:\n a/special when p and q then not x a.yaml:5\n a/link");
        assertThat(rule("a/twin")).contains("dropped. It already follows from a/other.");
        assertThat(rule("a/up")).contains("unchanged", "overlap: a/down can contradict a/up");
    }

    @Test
    void mistakesGetAHint() {
        assertThatThrownBy(() -> rule("general")).hasMessageContaining("did you mean `a/general`?");
        assertThatThrownBy(() -> facts("mdi", false)).hasMessageContaining("did you mean `mid`?");
        assertThatThrownBy(() -> facts("p,p=false", false)).hasMessageContaining("given twice");
    }
}
