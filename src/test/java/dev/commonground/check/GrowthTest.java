package dev.commonground.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.diagnostic.Wording;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.Policies;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Policies on which something could grow with the square of the rules. */
class GrowthTest {
    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static String flags(String prefix, int count) {
        return lines(count, i -> "  " + prefix + i + ": boolean");
    }

    @Test
    void manyRulesInOneStandoffAreOneConflictThatCountsThemAll() {
        CheckResult result = Policies.run("attributes: {x: boolean, y: boolean}\nrules:\n"
                + lines(600, i -> "  - {id: r" + i + ", when: x, then: {y: " + (i % 2 == 0) + "}}"));
        assertThat(Policies.errors(result)).singleElement().satisfies(conflict -> {
            assertThat(conflict.rules()).hasSize(301);
            assertThat(Policies.details(conflict))
                    .anyMatch(line -> line.matches("The same holds for .* 29\\d more\\."));
        });
    }

    @Test
    void aGroupOfThousandsOfFlagsIsConsistent() {
        int count = 3_000;
        CheckResult result = Policies.run("attributes:\n  route: [a, b]\n" + flags("f", count) + "exclusive: [["
                + lines(count, i -> "  f" + i + ",") + "  ]]\nrules:\n"
                + lines(
                        count,
                        i -> "  - {id: r" + i + ", when: f" + i + ", then: {route: " + (i % 2 == 0 ? "a" : "b")
                                + "}}"));
        assertThat(result.verdict()).isEqualTo(Verdict.CONSISTENT);
    }

    @Test
    void yieldingWholeTeamsToEachOtherIsRefusedAtItsLimit() {
        int count = 1_100;
        CheckResult result = Policies.runFiles(
                "v.yaml",
                "attributes:\n  ok: boolean\n" + flags("a", count) + flags("b", count),
                "release.yaml",
                "rules:\n"
                        + lines(count, i -> "  - {id: r" + i + ", when: a" + i + ", then: ok, yieldsTo: [security/*]}"),
                "security.yaml",
                "rules:\n" + lines(count, i -> "  - {id: r" + i + ", when: b" + i + ", then: not ok}"));
        assertThat(Policies.errors(result))
                .singleElement()
                .satisfies(error -> assertThat(Wording.title(error))
                        .contains("`yieldsTo` adds more exceptions than the limit of 1,000,000"));
    }

    @Test
    void aCheckThatIsOffAsksNoQuestion() {
        String seats =
                "attributes:\n  seated: boolean\n" + lines(4, i -> "  g" + i + ": [s0, s1, s2]") + flags("apart", 16)
                        + "rules:\n  - {id: all, when: [apart1, apart2, apart3, apart6, apart7, apart11], then: seated}\n"
                        + lines(
                                48,
                                i -> i / 12 >= i / 3 % 4
                                        ? ""
                                        : "  - {id: r%d, when: {g%d: s%d, g%d: {not: s%3$d}}, then: apart%d}"
                                                .formatted(i, i / 12, i % 3, i / 3 % 4, i / 3));
        RunOptions hurried = RunOptions.defaults().withSolverBudget(1);
        assertThat(Policies.run(hurried, Map.of("p.yaml", seats)).verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(Policies.run(hurried.withSeverity("never-applies", "off"), Map.of("p.yaml", seats))
                        .verdict())
                .isEqualTo(Verdict.CONSISTENT);
    }
}
