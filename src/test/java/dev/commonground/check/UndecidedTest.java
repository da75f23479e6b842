package dev.commonground.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.diagnostic.Wording;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.Policies;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Seating six guests on five chairs is impossible, and takes the solver many dead ends to find out. */
class UndecidedTest {
    private static final int GUESTS = 6;

    private static String join(int count, String separator, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(separator));
    }

    private static CheckResult run(int budget, String rules) {
        return run(RunOptions.defaults().withSolverBudget(budget), rules);
    }

    private static CheckResult run(RunOptions options, String rules) {
        String vocabulary = "attributes: {x: {values: boolean, required: false}, p: boolean, "
                + join(
                        GUESTS,
                        ", ",
                        guest -> "seated" + guest + ": boolean, "
                                + join(GUESTS - 1, ", ", chair -> "g" + guest + "c" + chair + ": boolean"))
                + "}\nexclusive: ["
                + join(GUESTS - 1, ", ", chair -> "[" + join(GUESTS, ", ", guest -> "g" + guest + "c" + chair) + "]")
                + "]\nrules:\n";
        return Policies.run(options, Policies.files("a.yaml", vocabulary + rules));
    }

    private static String allSeated(String more) {
        return join(
                        GUESTS,
                        "",
                        guest -> join(
                                GUESTS - 1,
                                "",
                                chair -> "- {id: g#c@, when: g#c@, then: seated#}\n"
                                        .replace("#", "" + guest)
                                        .replace("@", "" + chair)))
                + "- {id: all, when: [" + join(GUESTS, ", ", guest -> "seated" + guest) + "], then: x" + more
                + "}\n- {id: rival, when: p, then: not x}";
    }

    @Test
    void aQuestionPastTheBudgetIsNeverCalledConsistent() {
        CheckResult result = run(2, allSeated(""));
        assertThat(result.verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(result.findings())
                .map(Wording::title)
                .containsExactlyInAnyOrder(
                        "the solver gave up on whether a/all ever applies",
                        "the solver gave up on whether a/all and a/rival can contradict each other");
        assertThat(run(100_000, allSeated("")).findings())
                .map(Wording::title)
                .containsExactly("a/all applies in no situation");
    }

    @Test
    void acceptingItLeavesTheVerdictAndPutsOtherEntriesInNoDoubt() {
        CheckResult result = run(2, allSeated(", accept: {undecided: Known., never-applies: Known.}"));
        assertThat(result.findings()).isEmpty();
        assertThat(result.verdict()).isEqualTo(Verdict.UNDECIDED);
    }

    @Test
    void soIsTheQuestionWhetherExceptionsCoverARule() {
        String rules = "- {id: default, then: x}\n"
                + join(
                        GUESTS,
                        "\n",
                        guest -> "- {id: standing" + guest + ", when: ["
                                + join(GUESTS - 1, ", ", chair -> "not g" + guest + "c" + chair) + "], then: not x}");
        assertThat(run(2, rules).findings())
                .map(Wording::title)
                .contains("the solver gave up on whether the exceptions to a/default leave anything of it");
        assertThat(run(100_000, rules).findings())
                .map(Wording::title)
                .containsExactly("the exceptions to a/default leave nothing of it");
    }

    @Test
    void underStrictNobodyCanAcceptTheDoubtAboutAFinalRule() {
        String rules = allSeated(", final: true, accept: {undecided: Known.}")
                .replace("then: not x}", "then: not x, accept: {undecided: Known.}}");
        assertThat(run(2, rules).passed()).isTrue();
        assertThat(Policies.errors(run(RunOptions.defaults().withSolverBudget(2).withStrict(true), rules)))
                .map(Wording::title)
                .containsExactly("the solver gave up on whether a/all and a/rival can contradict each other");
    }
}
