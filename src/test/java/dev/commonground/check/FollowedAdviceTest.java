package dev.commonground.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.MergedPolicy;
import dev.commonground.Outcome;
import dev.commonground.diagnostic.Finding;
import dev.commonground.model.typed.Field;
import dev.commonground.model.typed.TypedPolicy;
import dev.commonground.report.ConsoleReport;
import dev.commonground.report.FindingText;
import dev.commonground.run.RunOptions;
import dev.commonground.source.QuotedRule;
import dev.commonground.testing.Edits;
import dev.commonground.testing.Policies;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Follows advice on seeded policies of every type, with many yields, and compares all decisions. */
class FollowedAdviceTest {
    private static final List<String> TARGETS = List.of("a/*", "b/*", "a/r0", "a/r1", "b/r0", "b/r1");
    private static final Pattern FREE_RULE = Pattern.compile("(?m)^(  - \\{id: r\\d,)(?!.*(final|yieldsTo))");

    private final Map<String, Integer> followed = new TreeMap<>();

    @Test
    void aRemovalChangesNoDecisionUnlessItSaysWhich() {
        TypedPolicy.forSeeds(TypedPolicy.SEEDS / 2, true, policy -> {
            Random random = new Random(policy.toString().hashCode());
            policy.files.replaceAll((name, text) -> FREE_RULE
                    .matcher(text)
                    .replaceAll(rule -> random.nextInt(3) > 0
                            ? "$1"
                            : "$1 yieldsTo: '" + TARGETS.get(random.nextInt(TARGETS.size())) + "',"));
            CheckResult before = Policies.run(RunOptions.defaults(), policy.files);
            Iterator<Map<String, String>> edits =
                    Edits.applied(before, policy.files).iterator();
            for (Finding finding : before.isMerged() ? before.findings() : List.<Finding>of()) {
                Map<String, String> edited = edits.next();
                if (finding.check() == NeverAppliesCheck.TYPE && isPlainRemoval(finding)) {
                    compare(policy, finding, before, without(finding.rules().get(0), policy.files));
                } else if (edited != null
                        && (finding.check() == RedundantCheck.TYPE || finding.check() == UnusedYieldCheck.TYPE)) {
                    compare(policy, finding, before, edited);
                }
            }
        });

        assertThat(followed).containsOnlyKeys("never-applies", "redundant", "unused-yield");
        assertThat(followed.values()).allMatch(times -> times > TypedPolicy.SEEDS / 50);
    }

    private static boolean isPlainRemoval(Finding finding) {
        String message = FindingText.message(finding);
        return message.contains("remove " + finding.ruleIds().get(0) + ".") && !message.contains("Without it");
    }

    private static Map<String, String> without(QuotedRule rule, Map<String, String> files) {
        Map<String, String> edited = new TreeMap<>(files);
        edited.compute(
                rule.place().source().path(),
                (name, text) -> text.replaceAll("  - \\{id: " + rule.id().substring(2) + ",.*", ""));
        return edited;
    }

    private void compare(TypedPolicy policy, Finding finding, CheckResult before, Map<String, String> edited) {
        CheckResult after = Policies.run(RunOptions.defaults(), edited);
        String about = FindingText.whole(finding) + "\nAfterwards:\n" + ConsoleReport.text(after);
        assertThat(after.isMerged()).as(about).isTrue();
        MergedPolicy earlier = Policies.load(Policies.json(before));
        MergedPolicy later = Policies.load(Policies.json(after));
        boolean mayWait = FindingText.message(finding).contains("an answer may wait for a fact");
        for (Map<String, Object> facts : policy.situations()) {
            List<String> was = values(earlier.decide(facts).outcomes());
            List<String> is = values(later.decide(facts).outcomes());
            assertThat(is).as(about).hasSameSizeAs(was);
            for (int at = 0; !was.contains("CONTRADICTORY") && at < was.size(); at++) {
                // A rule that no longer waits for the removed one may answer on fewer facts.
                if (!was.get(at).equals(is.get(at))
                        && (policy.isFull(facts)
                                || !(was.get(at).equals("UNDECIDED")
                                        || (mayWait && is.get(at).equals("UNDECIDED"))))) {
                    throw new AssertionError(facts + " gave " + was + ", and now " + is + ": " + about);
                }
            }
        }
        followed.merge(finding.check().id(), 1, Integer::sum);
    }

    private static List<String> values(List<Outcome> outcomes) {
        return outcomes.stream()
                .map(outcome -> outcome.status() == Outcome.Status.DECIDED
                        ? outcome.value()
                        : outcome.status().name())
                .toList();
    }

    @Test
    void theRulesOfferedForAnUnansweredCaseGiveItAValue() {
        TypedPolicy.forSeeds(TypedPolicy.SEEDS / 2, true, policy -> {
            policy.files.compute(
                    "vocabulary.yaml",
                    (name, text) -> text.replace("zdown: {type: integer", "zdown: {required: true, type: integer"));
            CheckResult before = Policies.run(RunOptions.defaults(), policy.files);
            for (Finding finding : Policies.findings(before, UnansweredCheck.TYPE)) {
                Map<String, String> edited = new TreeMap<>(policy.files);
                edited.put(
                        "c.yaml",
                        "rules:\n  "
                                + finding.fix().paste().stream()
                                        .map(line -> filledIn(line, policy))
                                        .collect(Collectors.joining("\n  ")));
                CheckResult after = Policies.run(RunOptions.defaults(), edited);
                // A value that was picked blindly may clash with the other rules, and a gap has a finding of its own.
                if (after.isMerged()
                        && policy.group.isEmpty()
                        && Policies.findings(before, GapCheck.TYPE).isEmpty()) {
                    MergedPolicy later = Policies.load(Policies.json(after));
                    assertThat(policy.extensionsOf(policy.situationOf(finding)))
                            .as(FindingText.whole(finding) + "\n" + ConsoleReport.text(after))
                            .allMatch(facts ->
                                    later.decide(facts).get(finding.subject()).status() != Outcome.Status.UNDECIDED);
                    followed.merge(
                            FindingText.message(finding).contains("waits for") ? "upstream" : "alone", 1, Integer::sum);
                }
            }
        });

        assertThat(followed).containsOnlyKeys("alone", "upstream");
    }

    private static String filledIn(String line, TypedPolicy policy) {
        Field decided = policy.field(line.contains("then: {up:") ? "up" : "zdown");
        return line.replaceAll("<(value|true or false)>", "'" + decided.named().get(0) + "'");
    }
}
