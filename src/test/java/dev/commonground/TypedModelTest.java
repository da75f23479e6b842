package dev.commonground;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.check.CheckResult;
import dev.commonground.check.ConflictCheck;
import dev.commonground.check.GapCheck;
import dev.commonground.check.GroupGapCheck;
import dev.commonground.check.NeverAppliesCheck;
import dev.commonground.check.OverlapCheck;
import dev.commonground.check.RedundantCheck;
import dev.commonground.check.Verdict;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.diagnostic.Severity;
import dev.commonground.diagnostic.Wording;
import dev.commonground.explain.FactsExplanation;
import dev.commonground.explain.RuleExplanation;
import dev.commonground.model.typed.Field;
import dev.commonground.model.typed.Knowledge;
import dev.commonground.model.typed.NaiveMerge;
import dev.commonground.model.typed.TypedPolicy;
import dev.commonground.report.ConsoleReport;
import dev.commonground.report.ExplanationText;
import dev.commonground.report.ReportFormat;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.Edits;
import dev.commonground.testing.Policies;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The product against the naive oracle, on seeded policies that mix all types, alternatives and {@code wins}. */
class TypedModelTest {

    private static final int SEEDS = TypedPolicy.SEEDS;

    private final Map<String, Integer> seen = new TreeMap<>();

    private void count(String what, boolean happened) {
        seen.merge(what, happened ? 1 : 0, Integer::sum);
    }

    @Test
    void findingsAndDecisionsAreThoseOfTheOracle() {
        TypedPolicy.forSeeds(SEEDS, true, this::compare);
        assertThat(seen)
                .hasSize(8)
                .allSatisfy((what, times) -> assertThat(times).as(what).isGreaterThanOrEqualTo(SEEDS / 500));
    }

    private void compare(TypedPolicy policy) {
        NaiveMerge naive = new NaiveMerge(policy);
        CheckResult result = Policies.run(RunOptions.defaults(), policy.files);
        String said = ConsoleReport.text(result);
        assertThat(!Policies.findings(result, InputChecks.INVALID).isEmpty())
                .as(said)
                .isEqualTo(naive.isInvalid);
        if (naive.isInvalid || naive.hasCircle) {
            return;
        }
        count("conflict", naive.hasConflict);
        assertThat(!Policies.findings(result, ConflictCheck.TYPE).isEmpty())
                .as(said)
                .isEqualTo(naive.hasConflict);
        if (naive.hasConflict) {
            return;
        }
        List<Map<String, Object>> situations = policy.situations();
        Set<String> redundant = subjects(result, RedundantCheck.TYPE);
        List<String> undropped = situations.stream()
                .map(facts -> values(policy, naive.decide(facts)))
                .toList();
        if (policy.group.isEmpty()) {
            naive.dropRedundant();
            assertThat(redundant).as(said).isEqualTo(naive.redundant);
        } else {
            assertThat(naive.misjudgedAfterDropping(redundant)).as(said).isEmpty();
        }
        count("redundant", !redundant.isEmpty());
        List<Knowledge> known = situations.stream().map(naive::decide).toList();
        assertThat(known.stream().map(one -> values(policy, one))).as(said).isEqualTo(undropped);
        compareDecisions(policy, naive, result, situations, known);
        compareOverlaps(policy, naive, result, known, said);
        compareGapsAndDeadRules(policy, naive, result, situations, known, said);
    }

    private static String values(TypedPolicy policy, Knowledge known) {
        return !known.isConsistent()
                ? "contradictory"
                : policy.decisions.stream()
                        .flatMap(field -> field.slots().stream())
                        .map(known::valuesOf)
                        .toList()
                        .toString();
    }

    private static Set<String> subjects(CheckResult result, CheckType check) {
        return Policies.findings(result, check).stream()
                .map(finding -> finding.ruleIds().get(0))
                .collect(Collectors.toSet());
    }

    /** In memory, and loaded from each file. */
    private static List<MergedPolicy> loaded(CheckResult result) {
        return List.of(
                new MergedPolicy(result.merged()),
                Policies.load(Policies.yaml(result)),
                Policies.load(Policies.json(result)));
    }

    private void compareDecisions(
            TypedPolicy policy,
            NaiveMerge naive,
            CheckResult result,
            List<Map<String, Object>> situations,
            List<Knowledge> known) {
        List<MergedPolicy> copies = loaded(result);
        List<Knowledge.Part> asWritten = naive.asWritten();
        count(
                "split",
                result.merged().rules().stream()
                        .anyMatch(rule -> rule.isSplit() && !rule.unless().isEmpty()));
        for (int i = 0; i < situations.size(); i++) {
            Map<String, Object> facts = situations.get(i);
            Knowledge all = known.get(i).isConsistent() ? known.get(i) : naive.decide(facts, asWritten);
            Knowledge sound = all.isConsistent() ? all : naive.decideSoundly(facts, all);
            List<Decision> decisions =
                    copies.stream().map(copy -> copy.decide(facts)).toList();
            for (Field field : policy.decisions) {
                String expected = expected(field, all, sound);
                for (Decision decision : decisions) {
                    Outcome outcome = decision.get(field.name());
                    String actual = outcome.status() == Outcome.Status.DECIDED
                            ? outcome.value() + " " + outcome.rules()
                            : outcome.status().name() + outcome.certainMembers();
                    if (!actual.equals(expected)
                            || !outcome.missingFacts()
                                    .containsAll(
                                            decisions.get(0).get(field.name()).missingFacts())
                            || !Collections.disjoint(outcome.missingFacts(), facts.keySet())) {
                        throw new AssertionError(facts + " gives " + outcome + ", not " + expected + " or "
                                + decisions.get(0) + "\n" + Policies.yaml(result));
                    }
                }
            }
        }
    }

    private static String expected(Field field, Knowledge known, Knowledge sound) {
        if (field.slots().stream()
                .anyMatch(slot -> known.isContradictory(slot)
                        || known.valuesOf(slot).size() > sound.valuesOf(slot).size())) {
            return "CONTRADICTORY[]";
        }
        List<String> present = field.kind() != Field.Kind.SET
                ? List.of()
                : field.named().stream()
                        .filter(member ->
                                known.valuesOf(field.name() + "." + member).contains(true))
                        .toList();
        if (field.slots().stream().anyMatch(slot -> known.valuesOf(slot).isEmpty())) {
            return "UNDECIDED" + present;
        }
        Object value = field.kind() == Field.Kind.SET
                ? present
                : known.valuesOf(field.name()).get(0);
        return (value instanceof BigDecimal number ? number.stripTrailingZeros().toPlainString() : value) + " "
                + known.fired.stream()
                        .filter(part ->
                                part.item() != null && part.item().field().equals(field))
                        .map(part -> part.item().id())
                        .distinct()
                        .sorted()
                        .toList();
    }

    private static Set<Set<String>> clashes(NaiveMerge naive, Knowledge known) {
        Set<Set<String>> pairs = new HashSet<>();
        List<Knowledge.Part> fired =
                known.fired.stream().filter(part -> part.item() != null).toList();
        fired.forEach(part -> fired.stream()
                .filter(other -> naive.disagree(part, other))
                .forEach(
                        other -> pairs.add(Set.of(part.item().id(), other.item().id()))));
        return pairs;
    }

    private void compareOverlaps(
            TypedPolicy policy, NaiveMerge naive, CheckResult result, List<Knowledge> known, String said) {
        boolean contradicts = !known.stream().allMatch(Knowledge::isConsistent);
        count("overlap", contradicts);
        count("consistent", !contradicts);
        assertThat(result.verdict()).as(said).isEqualTo(contradicts ? Verdict.OVERLAPS : Verdict.CONSISTENT);
        if (policy.rules.stream().anyMatch(TypedPolicy.Item::isFinal)) {
            return;
        }
        List<Set<String>> reported = new ArrayList<>();
        for (Finding finding : Policies.findings(result, OverlapCheck.TYPE)) {
            finding.ruleIds().stream()
                    .skip(1)
                    .forEach(other -> reported.add(Set.of(finding.ruleIds().get(0), other)));
            assertThat(naive.decide(policy.situationOf(finding))
                            .isContradictory(policy.rules.stream()
                                    .filter(rule ->
                                            rule.id().equals(finding.ruleIds().get(0)))
                                    .findFirst()
                                    .orElseThrow()
                                    .slot()))
                    .as(said)
                    .isTrue();
        }
        Set<Set<String>> possible = new HashSet<>();
        Set<Set<String>> causes = new HashSet<>();
        for (Knowledge one : known) {
            possible.addAll(clashes(naive, one));
            boolean isUpstreamClean =
                    policy.decisions.get(0).slots().stream().noneMatch(one::isContradictory) && policy.group.isEmpty();
            causes.addAll(
                    isUpstreamClean || (policy.decisions.size() == 1 && policy.group.isEmpty())
                            ? clashes(naive, one)
                            : Set.of());
        }
        assertThat(reported)
                .as(said)
                .doesNotHaveDuplicates()
                .containsAll(causes)
                .isSubsetOf(possible);
    }

    private void compareGapsAndDeadRules(
            TypedPolicy policy,
            NaiveMerge naive,
            CheckResult result,
            List<Map<String, Object>> situations,
            List<Knowledge> known,
            String said) {
        BiPredicate<Knowledge, Knowledge.Part> isGap = (one, part) -> one.holds(part.when())
                && one.valuesOf(part.slot()).isEmpty()
                && !one.excludes(part.slot(), part.value());
        List<Knowledge.Part> parts =
                naive.parts().stream().filter(part -> part.item() != null).toList();
        Set<String> gaps = new HashSet<>();
        Set<String> dead = parts.stream().map(part -> part.item().id()).collect(Collectors.toCollection(HashSet::new));
        for (int i = 0; i < situations.size(); i++) {
            Knowledge one = known.get(i);
            one.fired.stream()
                    .filter(part -> part.item() != null)
                    .forEach(part -> dead.remove(part.item().id()));
            if (policy.isFull(situations.get(i))) {
                parts.stream()
                        .filter(part -> isGap.test(one, part))
                        .forEach(part -> gaps.add(part.item().id()));
            }
        }
        count("gap", !gaps.isEmpty());
        List<Finding> reported = Policies.findings(result, GapCheck.TYPE);
        assertThat(reported)
                .as(said)
                .allSatisfy(finding -> assertThat(parts)
                        .anyMatch(part ->
                                part.item().id().equals(finding.ruleIds().get(0))
                                        && isGap.test(naive.decide(policy.situationOf(finding)), part)));
        if (reported.stream().anyMatch(finding -> Wording.title(finding).contains("in a ring"))) {
            // One finding stands for the gaps of all the rules that wait for the ring.
            assertThat(reported).as(said).hasSizeLessThan(gaps.size());
        } else {
            assertThat(reported)
                    .as(said)
                    .map(finding -> finding.ruleIds().get(0))
                    .containsExactlyInAnyOrderElementsOf(gaps);
        }
        compareGroupGaps(policy, parts, result, situations, known, gaps);
        dead.removeAll(gaps);
        count("dead", !dead.isEmpty());
        count("outranked", !naive.outranked.isEmpty());
        dead.addAll(naive.outranked);
        assertThat(Policies.findings(result, NeverAppliesCheck.TYPE).stream()
                        .flatMap(finding -> finding.ruleIds().stream()
                                .limit(Wording.title(finding).contains("never wins") ? 1 : Long.MAX_VALUE)))
                .as(said)
                .containsExactlyInAnyOrderElementsOf(dead);
    }

    private void compareGroupGaps(
            TypedPolicy policy,
            List<Knowledge.Part> parts,
            CheckResult result,
            List<Map<String, Object>> situations,
            List<Knowledge> known,
            Set<String> gaps) {
        Set<String> expected = new HashSet<>();
        for (int i = 0; !policy.group.isEmpty() && i < situations.size(); i++) {
            Knowledge one = known.get(i);
            for (Knowledge.Part part : policy.isFull(situations.get(i)) ? parts : List.<Knowledge.Part>of()) {
                boolean isFlag = part.item().field().kind() == Field.Kind.BOOLEAN
                        && policy.rules.stream()
                                .allMatch(rule -> !rule.slot().equals(part.slot())
                                        || rule.value().equals(part.value()));
                if (!isFlag
                        && one.holds(part.when())
                        && one.valuesOf(part.slot()).isEmpty()) {
                    expected.add(part.item().id());
                }
            }
        }
        expected.removeAll(gaps);
        Set<String> found = new HashSet<>(subjects(result, GroupGapCheck.TYPE));
        found.removeAll(gaps);
        assertThat(found).as(ConsoleReport.text(result)).isEqualTo(expected);
    }

    @Test
    void classicConcludesOnlyWhatWasWrittenAndItsVerdictHolds() {
        TypedPolicy.forSeeds(SEEDS / 2, false, policy -> {
            CheckResult result = Policies.run(RunOptions.defaults().withStrategy("classic"), policy.files);
            count("merged", result.isMerged());
            if (!result.isMerged()) {
                return;
            }
            List<MergedPolicy> copies = loaded(result);
            assertThat(Policies.report(ReportFormat.HTML, result)).contains("a/r0");
            boolean contradicts = false;
            for (Map<String, Object> facts : policy.assignments(policy.inputs, false)) {
                Knowledge given = Knowledge.of(policy, facts);
                if (given.isConsistent()) {
                    Decision decision = copies.get(0).decide(facts);
                    assertThat(copies)
                            .as("%s", facts)
                            .allMatch(copy -> copy.decide(facts).toString().equals(decision.toString()));
                    contradicts |= decision.outcomes().stream()
                            .anyMatch(outcome -> outcome.status() == Outcome.Status.CONTRADICTORY);
                    assertThat(policy.rules)
                            .as("%s", facts)
                            .filteredOn(rule -> decision.get("up").rules().contains(rule.id()))
                            .allMatch(rule ->
                                    rule.when().alternatives(false).stream().anyMatch(given::holds));
                }
            }
            assertThat(result.verdict()).isEqualTo(contradicts ? Verdict.OVERLAPS : Verdict.CONSISTENT);
        });
        assertThat(seen.get("merged")).isGreaterThan(SEEDS / 50);
    }

    @Test
    void everyReportAndExplanationCanBeWrittenAndEveryEditIsValid() {
        TypedPolicy.forSeeds(SEEDS / 4, true, policy -> {
            CheckResult result = Policies.run(RunOptions.defaults(), policy.files);
            for (ReportFormat format : ReportFormat.values()) {
                assertThat(Policies.report(format, result)).doesNotContain("Condition@", "Runs@");
            }
            if (!result.isMerged()) {
                return;
            }
            policy.rules.forEach(rule -> assertThat(
                            ExplanationText.of(RuleExplanation.of(result, result.merged(), rule.id()))
                                    .get(0))
                    .startsWith(rule.id()));
            for (Finding finding : result.findings()) {
                String facts = finding.situation() == null
                        ? ""
                        : finding.situation().stream()
                                .map(fact -> fact.attribute() + "=" + fact.valueText())
                                .collect(Collectors.joining(","));
                List<String> lines = ExplanationText.of(FactsExplanation.of(result.merged(), facts, false));
                assertThat(lines.contains("Contradictory:")
                                || finding.check() != OverlapCheck.TYPE
                                || finding.severity() == Severity.ERROR)
                        .as("%s", lines)
                        .isTrue();
            }
            for (Map<String, String> edited : Edits.applied(result, policy.files)) {
                count("edits", edited != null);
                assertThat(
                                edited == null
                                        ? List.of()
                                        : Policies.run(RunOptions.defaults(), edited)
                                                .findings())
                        .as("%s", edited)
                        .noneMatch(finding -> finding.check() == InputChecks.INVALID);
            }
        });
        assertThat(seen.get("edits")).isGreaterThan(SEEDS / 50);
    }
}
