package dev.commonground.merge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.check.CheckResult;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Rule;
import dev.commonground.testing.Policies;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Long lists of exceptions take a shortcut, which the oracles' small policies never reach. */
class LikeExceptionsTest {
    private static final String VALUES = "[v0, v1, v2, v3, v4, v5]";
    private static final List<String> SPOILERS = List.of(
            "", "", "{a: v1, b: v1}", "{a: v2}", "{a: [v1, v3], b: v2}", "{a: v1, b: v2, c: v0}", "{a: v1, c: v0}");

    private static List<String> pairs() {
        return new ArrayList<>(IntStream.range(0, 36)
                .mapToObj(pair -> "{a: v" + pair / 6 + ", b: v" + pair % 6 + "}")
                .toList());
    }

    private static CheckResult merge(List<String> exceptions, String more) {
        StringBuilder text = new StringBuilder("attributes: {a: " + VALUES + ", b: " + VALUES + ", c: " + VALUES
                + ", ok: boolean}\nrules:\n  - {id: default, then: {ok: false}}\n" + more);
        for (int at = 0; at < exceptions.size(); at++) {
            text.append("  - {id: r" + (100 + at) + ", when: " + exceptions.get(at) + ", then: ok}\n");
        }
        return Policies.run(text.toString());
    }

    @Test
    void keepsWhatComparingAllPairsKeeps() {

        for (int seed = 0; seed < 70; seed++) {
            List<String> exceptions = pairs();
            Collections.shuffle(exceptions, new Random(seed));
            exceptions.subList(20, exceptions.size()).clear();
            exceptions.add(seed % 21, SPOILERS.get(seed % SPOILERS.size()));
            exceptions.remove("");
            CheckResult result = merge(exceptions, "");
            List<Rule> written = result.policy().rules().subList(1, exceptions.size() + 1);
            List<String> widest = written.stream()
                    .filter(rule -> written.stream().noneMatch(other -> covers(other, rule)))
                    .map(Rule::id)
                    .toList();

            List<Rule> merged = result.merged().rules();
            assertThat(merged.get(0).unless().stream().map(Rule.Unless::by))
                    .as("seed " + seed)
                    .isEqualTo(widest);
            assertThat(merged.stream().skip(1).map(Rule::id)).as("seed " + seed).isEqualTo(widest);
        }
    }

    private static boolean covers(Rule wide, Rule narrow) {
        return narrow.when().ensures(wide.when())
                && (!wide.when().equals(narrow.when()) || wide.id().compareTo(narrow.id()) < 0);
    }

    @Test
    void dropsOneThatFollowsFromItsLikeThroughAConclusion() {
        List<String> exceptions = new ArrayList<>(pairs().subList(0, 20));
        exceptions.add("{a: v0, c: v0}");

        CheckResult result = merge(exceptions, "  - {id: step, when: {b: v1}, then: {c: v0}}\n");

        assertThat(result.merged().dropped().stream().map(MergedRules.Dropped::rule))
                .extracting(rule -> rule.when().toString())
                .containsExactly("a = v0 and b = v1");
    }
}
