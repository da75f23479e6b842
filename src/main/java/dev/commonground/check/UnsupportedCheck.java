package dev.commonground.check;

import static dev.commonground.check.FindingParts.at;
import static dev.commonground.check.FindingParts.say;

import dev.commonground.analysis.Analysis;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.merge.ClassicStrategy;
import dev.commonground.merge.MergeResult;
import dev.commonground.merge.WinningRegions;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import dev.commonground.source.Place;
import dev.commonground.text.Phrases;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a policy file may hold, but the strategy cannot take. */
final class UnsupportedCheck extends Check {
    UnsupportedCheck() {
        super(InputChecks.INVALID, Stage.ANY_MERGE);
    }

    @Override
    void run(Analysis analysis, Findings findings) {
        Set<Place> reported = new HashSet<>();
        for (MergeResult.Unsupported unsupported : analysis.merge().unsupported()) {
            Rule rule = unsupported.rule();
            Finding finding = switch (unsupported.feature()) {
                case TOO_MANY_CLAUSES ->
                    at(
                                    rule,
                                    type(),
                                    say(
                                            "under `classic` the {} expand past the limit of {}, most of all in {}",
                                            hasOnlyLists(rule) ? "value lists" : "conditions",
                                            Phrases.count(ClassicStrategy.MOST_ADDED_CLAUSES, "added rule"),
                                            rule),
                                    List.of())
                            .fix("use shorter lists, or the strategy `complete`, which does not expand them.");
                case TOO_MANY_ENTRIES ->
                    at(
                                    rule,
                                    type(),
                                    say(
                                            "with {}, `yieldsTo` adds more exceptions than the limit of {}, plus {} for each rule",
                                            rule,
                                            Phrases.number(MergeResult.MOST_YIELDS),
                                            MergeResult.MOST_YIELDS_PER_RULE),
                                    List.of())
                            .fix(
                                    "each rule that yields to a team gains an exception for each of that team's rules. Declare the attribute with `wins` instead, or put the rules in one file with `wins: first`.");
                case REGION_TOO_LARGE ->
                    at(
                                    rule,
                                    type(),
                                    say(
                                            "the conditions under which {} wins in its own list multiply out past the limit of {}",
                                            rule,
                                            Phrases.count(WinningRegions.MOST_ALTERNATIVES, "alternative")),
                                    List.of())
                            .detail(say(
                                    "Only there does it compete with other rules for `{}`.",
                                    rule.then().attribute()))
                            .fix(say(
                                    "let the list conclude an attribute of its own. In another file, write a rule for each of its values that concludes the same `{}`.",
                                    rule.then().attribute()));
                case YIELDS_TO ->
                    Finding.of(
                                    type(),
                                    rule.header().yields().get(0).place(),
                                    "the strategy `classic` does not support `yieldsTo`")
                            .sides(List.of(rule.quoted()))
                            .fix(say(
                                    "use the strategy `complete`, or remove `yieldsTo` from {}, which then no longer gives way.",
                                    rule));
                case WINS ->
                    Finding.of(
                                    type(),
                                    placeOfWins(rule),
                                    rule.header().row() == null
                                            ? "the strategy `classic` does not support `wins`"
                                            : "the strategy `classic` does not support `wins`, nor the hit policies of DMN")
                            .fix(
                                    "use the strategy `complete`, or remove `wins`, after which only the more specific rule wins.");
            };
            if (reported.add(finding.place())) {
                findings.refuse(finding);
            }
        }
    }

    private static Place placeOfWins(Rule rule) {
        RuleHeader.Rank rank = rule.header().rank();
        return rank != null
                ? rank.place()
                : rule.then().attribute().declaration().place();
    }

    private static boolean hasOnlyLists(Rule rule) {
        return !rule.isSplit()
                && rule.when().asList().stream()
                        .allMatch(condition -> condition.attribute().isListed());
    }
}
