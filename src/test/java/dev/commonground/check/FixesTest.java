package dev.commonground.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.model.Atom;
import dev.commonground.model.ModelPolicy;
import dev.commonground.model.ModelRule;
import dev.commonground.model.RandomPolicies;
import dev.commonground.report.ConsoleReport;
import dev.commonground.report.FindingText;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.Edits;
import dev.commonground.testing.Policies;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Follows every fix that has edits, on seeded random policies in several layouts. */
class FixesTest {
    private static final Set<CheckType> CHANGE_NO_DECISION =
            Set.of(RedundantCheck.TYPE, UnusedYieldCheck.TYPE, UnusedAcceptCheck.TYPE);

    @ParameterizedTest
    @ValueSource(strings = {"complete", "classic"})
    void anEditLeavesAValidFileWithoutTheFinding(String strategy) {
        RunOptions options = RunOptions.defaults().withStrategy(strategy);
        Set<CheckType> followed = new HashSet<>();
        for (int seed = 0; seed < RandomPolicies.SEEDS / (strategy.equals("classic") ? 6 : 1); seed++) {
            ModelPolicy policy =
                    strategy.equals("classic") ? RandomPolicies.forClassic(seed) : RandomPolicies.small(seed);
            Map<String, String> files = written(policy, new Random(seed * 31L));
            CheckResult before = Policies.run(options, files);
            Iterator<Map<String, String>> edited = Edits.applied(before, files).iterator();
            for (Finding finding : before.findings()) {
                Map<String, String> changed = edited.next();
                assertThat(changed == null)
                        .as("%s\n%s", files, FindingText.whole(finding))
                        .isEqualTo(
                                finding.fix() == null || finding.fix().changes().isEmpty());
                if (changed != null) {
                    followed.add(finding.check());
                    CheckResult after = Policies.run(options, changed);
                    Supplier<String> about = () ->
                            policy + "\n" + FindingText.whole(finding) + "\nAfterwards:\n" + ConsoleReport.text(after);
                    assertThat(after.findings())
                            .as(about)
                            .noneMatch(other ->
                                    other.check() == InputChecks.INVALID || other.check() == InputChecks.UNKNOWN_NAME)
                            .filteredOn(other -> isSame(finding, other))
                            .hasSizeLessThan((int) before.findings().stream()
                                    .filter(other -> isSame(finding, other))
                                    .count());
                    compareDecisions(policy, finding, before, after, about);
                }
            }
        }
        assertThat(followed).contains(UnusedAcceptCheck.TYPE);
        if (strategy.equals("complete")) {
            assertThat(followed)
                    .contains(ConflictCheck.TYPE, OverlapCheck.TYPE, RedundantCheck.TYPE, UnusedYieldCheck.TYPE);
        }
    }

    private static boolean isSame(Finding one, Finding other) {
        return one.check() == other.check()
                && one.subject().equals(other.subject())
                && sides(one).equals(sides(other));
    }

    private static Set<String> sides(Finding finding) {
        return finding.rules().stream().map(rule -> rule.id() + rule.then()).collect(Collectors.toSet());
    }

    /** A fix that names no consequence has none; yielding changes only what the rival's conditions may reach. */
    private static void compareDecisions(
            ModelPolicy policy, Finding finding, CheckResult before, CheckResult after, Supplier<String> about) {
        if (before.merged() == null || !CHANGE_NO_DECISION.contains(finding.check())) {
            assertThat(FindingText.whole(finding))
                    .as(about)
                    .containsPattern(
                            before.merged() == null
                                    ? "is then dropped for|then gives way to|let it go unused|changes no decision"
                                    : "It then ");
            return;
        }
        assertThat(after.merged()).as(about).isNotNull();
        for (Set<Atom> situation : policy.situations()) {
            Set<Atom> known = policy.chain(ModelRule.all(before.merged().rules()), situation);
            if (!policy.isContradictory(known)) {
                assertThat(policy.chain(ModelRule.all(after.merged().rules()), situation))
                        .as(about)
                        .isEqualTo(known);
            }
        }
    }

    /** A file for each team. Some rules are blocks, have a second conclusion, or accept something. */
    private static Map<String, String> written(ModelPolicy policy, Random random) {
        Map<String, String> files = new TreeMap<>(
                Map.of("vocabulary.yaml", policy.vocabularyText() + "---\nattributes: {logged: boolean}"));
        for (ModelRule rule : policy.rules()) {
            List<String> keys = new ArrayList<>(List.of(
                    ModelPolicy.text(rule).replaceAll("^\\{|}$", "").split(", (?=(when|then|final|yieldsTo):)", -1)));
            if (random.nextInt(5) == 0) {
                keys.replaceAll(key -> key.replace("then: {", "then: {logged: true, "));
            }
            if (random.nextInt(8) == 0) {
                keys.add("accept: {gap: 'Known, and fine.', undecided: Hard.}");
            }
            keys.remove("when: {}");
            Collections.shuffle(keys, random);
            String item = switch (random.nextInt(3)) {
                case 0 -> "{" + String.join(", ", keys) + "} # 🚀";
                case 1 -> String.join(" # why\n    ", keys);
                default ->
                    String.join("\n    ", keys).replaceAll("yieldsTo: \\[([^],]*)]", "yieldsTo:\n      - $1")
                            + "\n    description: |\n      Text.\n";
            };
            files.merge(
                    rule.team() + ".yaml",
                    "rules:\n  - " + item + "\n",
                    (earlier, unused) -> earlier + "  - " + item + "\n");
        }
        if (random.nextBoolean()) {
            files.replaceAll((name, text) -> text.strip().replace("\n", "\r\n"));
        }
        return files;
    }
}
