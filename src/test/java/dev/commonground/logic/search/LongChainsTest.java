package dev.commonground.logic.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.check.CheckResult;
import dev.commonground.check.NarrowedCheck;
import dev.commonground.check.NeverAppliesCheck;
import dev.commonground.diagnostic.Finding;
import dev.commonground.report.ReportFormat;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.Policies;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LongChainsTest {
    private static final int LENGTH = Integer.getInteger("chain", 20_000);

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static String chain(String more) {
        return "attributes:\n  x: boolean\n  p: boolean\n" + lines(LENGTH + 1, i -> "  s" + i + ": boolean")
                + "rules:\n" + lines(LENGTH, i -> "- {id: r" + i + ", when: s" + i + ", then: s" + (i + 1) + "}")
                + more.replace("last", "s" + LENGTH);
    }

    /** On a stack that recursion along the chain would overflow. */
    private static CheckResult run(String strategy, String text) {
        return CompletableFuture.supplyAsync(
                        () -> {
                            CheckResult result = Policies.run(
                                    RunOptions.defaults().withStrategy(strategy), Policies.files("a.yaml", text));
                            assertThat(Policies.report(ReportFormat.HTML, result))
                                    .hasSizeLessThan(1_000_000);
                            return result;
                        },
                        job -> new Thread(null, job, "small stack", 400_000).start())
                .join();
    }

    @ParameterizedTest
    @ValueSource(strings = {"complete", "classic"})
    void anExceptionAtTheFarEnd(String strategy) {
        CheckResult result = run(
                strategy, chain("- {id: general, when: last, then: x}\n- {id: special, when: [s0, p], then: not x}"));
        assertThat(Policies.findings(result, NarrowedCheck.TYPE))
                .map(finding -> finding.chain().size())
                .containsExactly(LENGTH);
        assertThat(Policies.load(Policies.json(result))
                        .decide(Map.of("s0", true, "p", false))
                        .get("x")
                        .value())
                .isEqualTo("true");
    }

    @Test
    void aCycle() {
        assertThat(run("complete", chain("- {id: back, when: last, then: s0}")).findings())
                .map(finding -> finding.check() + " " + finding.rules().size())
                .containsExactly("cycle " + (LENGTH + 1));
    }

    @Test
    void anOverlap() {
        CheckResult result =
                run("complete", chain("- {id: one, when: last, then: x}\n- {id: other, when: p, then: not x}"));
        assertThat(result.findings())
                .map(finding -> finding.check() + " " + finding.situation())
                .containsExactly("overlap [p, s0]", "unanswered [not p, not s0]");
    }

    /** Each link needs a fact of its own, more than a remembered situation lists, and some need the opposite of an earlier one. */
    @Test
    void factsThatGatherAlongAChain() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            int length = 20 + random.nextInt(50);
            StringBuilder text = new StringBuilder("attributes:\n"
                    + lines(
                            length + 1,
                            i -> "  {s#: boolean, t#: boolean, f#: boolean, x#: boolean}"
                                    .replace("#", "" + i)
                                    .replaceAll("[{}]", "")
                                    .replace(", ", "\n  "))
                    + "rules:\n");
            List<String> dead = new ArrayList<>();
            for (int i = 0; i < length; i++) {
                int denied = random.nextInt(length);
                boolean afterOpposite = random.nextBoolean();
                text.append("- {id: s%d, when: [s%d, f%d], then: s%d}\n".formatted(i, i, i, i + 1));
                text.append("- {id: t%d, when: [t%d, not f%d], then: t%d}\n".formatted(i, i, i, i + 1));
                text.append("- {id: x%d, when: [%s%d, not f%d], then: x%d}\n"
                        .formatted(i, afterOpposite ? "t" : "s", i, denied, i));
                if (denied < i && !afterOpposite) {
                    dead.add("a/x" + i);
                }
            }
            assertThat(Policies.run(text.toString()).findings())
                    .as("seed %d", seed)
                    .allMatch(finding -> finding.check() == NeverAppliesCheck.TYPE)
                    .flatMap(Finding::ruleIds)
                    .containsExactlyInAnyOrderElementsOf(dead);
        }
    }
}
