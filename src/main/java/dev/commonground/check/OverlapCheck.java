package dev.commonground.check;

import static dev.commonground.check.FindingParts.at;
import static dev.commonground.check.FindingParts.facts;
import static dev.commonground.check.FindingParts.ids;
import static dev.commonground.check.FindingParts.say;
import static dev.commonground.check.FindingParts.several;
import static java.util.Objects.requireNonNull;

import dev.commonground.analysis.Analysis;
import dev.commonground.analysis.Overlap;
import dev.commonground.analysis.Overlaps;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Message;
import dev.commonground.diagnostic.Severity;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Situations in which two merged rules, or a rule and a fact, exclude each other. */
public final class OverlapCheck extends Check {
    public static final CheckType TYPE = new CheckType(
            "overlap",
            Severity.WARNING,
            CheckType.Leeway.ACCEPT_WITH,
            "In some situation two rules, or a rule and a fact, contradict each other.",
            "Let one rule give way with `yieldsTo`, or add a condition that keeps them apart.");

    private static final int MOST_SITUATIONS = 3;

    OverlapCheck() {
        super(TYPE, Stage.MERGED_POLICY);
    }

    @Override
    boolean canRefuse() {
        return true;
    }

    @Override
    void run(Analysis analysis, Findings findings) {
        Set<List<Object>> rowsSeen = new HashSet<>();
        for (Overlaps.Group group : analysis.overlaps().groups().stream()
                .flatMap(whole -> partsOf(whole, findings))
                .toList()) {
            if (!findings.hasBaseline() && !FindingParts.isFirstOfItsRow(group.rule(), group.rivals(), rowsSeen)) {
                continue;
            }
            Supplier<Finding> finding = () -> withCauses(
                    analysis,
                    group,
                    group.rivals().isEmpty()
                            ? withFacts(analysis, group)
                            : GroupCauses.opposing(analysis, group.rule(), group.rivals())
                                    .addTo(withRules(analysis, group)));
            if (group.involvesFinal()) {
                findings.refuse(finding.get());
            } else {
                findings.addUnlessAccepted(TYPE, group.rule(), group.rivals(), finding);
            }
        }
    }

    /**
     * Splits a rule's overlaps into findings. With a baseline, known overlaps are kept apart from new ones, and each part is short enough
     * to name all its rules.
     */
    private static Stream<Overlaps.Group> partsOf(Overlaps.Group group, Findings findings) {
        if (!findings.hasBaseline() || group.involvesFinal()) {
            return Stream.of(group);
        }
        if (group.rivals().isEmpty()) {
            return !findings.hasDetailedBaseline()
                    ? Stream.of(group)
                    : group.overlaps().stream().map(overlap -> new Overlaps.Group(List.of(overlap), false));
        }
        Map<Boolean, List<Overlap>> byKnown = group.overlaps().stream()
                .collect(Collectors.partitioningBy(
                        overlap -> findings.isInBaseline(Baseline.entryOf(TYPE, Rule.quoted(overlap.sides()), ""))));
        List<Overlap> known = requireNonNull(byKnown.get(true));
        return Stream.concat(
                        Stream.of(requireNonNull(byKnown.get(false))),
                        IntStream.iterate(0, from -> from < known.size(), from -> from + Overlaps.MOST_RIVALS)
                                .mapToObj(from ->
                                        known.subList(from, Math.min(known.size(), from + Overlaps.MOST_RIVALS))))
                .filter(part -> !part.isEmpty())
                .map(part -> new Overlaps.Group(part, false));
    }

    static Overlaps.Interest interest(Findings findings) {
        return new Overlaps.Interest(
                rule -> rule.header().acceptance(TYPE), findings.mostListed(TYPE), findings.hasBaseline());
    }

    private static Finding withCauses(Analysis analysis, Overlaps.Group group, Finding finding) {
        Overlap first = group.overlaps().get(0);
        return Causes.ofFiring(analysis, () -> analysis.smallest(first), first.sides())
                .addTo(finding, group.rule().header().team());
    }

    private static Finding withRules(Analysis analysis, Overlaps.Group group) {
        boolean isCut = group.overlaps().size() > Overlaps.MOST_RIVALS;
        List<Rule> rivals = isCut ? group.rivals().subList(0, Overlaps.MOST_RIVALS) : group.rivals();
        String kind = !rivals.get(0).isFinal() ? "" : rivals.size() == 1 ? "the final rule " : "the final rules ";
        Message others = isCut ? say("more than {} rules", Overlaps.MOST_RIVALS) : say("{}{}", kind, ids(rivals));
        Finding.Builder finding = shown(
                analysis, group, at(group.rule(), TYPE, say("{} can contradict {}", group.rule(), others), rivals));

        if (isCut) {
            finding.detail(say("Only the first {} rules are listed.", Overlaps.MOST_RIVALS));
        }
        if (group.overlaps().get(0).followsAnother()) {
            return finding.fix(
                            "settle the overlap upstream, which is reported as well unless it is accepted. `accept` does not cover a final rule.")
                    .about("echo");
        }
        return finding.fix(OverlapFixes.forRules(analysis, group.rule(), rivals));
    }

    private static Finding withFacts(Analysis analysis, Overlaps.Group group) {
        Rule rule = group.rule();
        List<Condition> given =
                group.overlaps().stream().map(overlap -> overlap.given().get(0)).toList();
        GroupCauses groups = GroupCauses.between(
                analysis, Stream.concat(Stream.of(rule.then()), given.stream()).toList());
        Message title = say("{} can conclude `{}` although {} excludes that", rule, rule.then(), several(given));
        return groups.addTo(shown(analysis, group, at(rule, TYPE, title, List.of()))
                        .fix(OverlapFixes.forFacts(analysis, rule, given, groups.teamsOtherThanThatOf(rule))))
                .about(given.toString());
    }

    private static Finding.Builder shown(Analysis analysis, Overlaps.Group group, Finding.Builder finding) {
        List<Overlap> overlaps = group.overlaps();
        for (int i = 0; i < Math.min(overlaps.size(), MOST_SITUATIONS); i++) {
            Conjunction situation = analysis.smallest(overlaps.get(i));
            Rule rival = overlaps.get(i).rival();
            if (i == 0) {
                finding.situation(situation.asFacts())
                        .chain(Rule.quoted(
                                analysis.chain(situation, overlaps.get(i).sides())));
            }
            Message subject = rival == null
                    ? say("It happens")
                    : overlaps.size() == 1 ? say("Both apply") : say("It applies together with {}", rival);
            finding.detail(say(situation.isEmpty() ? "{} {}" : "{} when: {}", subject, facts(situation)));
        }
        return overlaps.get(0).followsAnother()
                ? finding.detail("This follows from a contradiction upstream.")
                : finding;
    }
}
