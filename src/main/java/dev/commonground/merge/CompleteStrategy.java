package dev.commonground.merge;

import dev.commonground.collect.IntList;
import dev.commonground.collect.MinimalSublist;
import dev.commonground.logic.search.Implication;
import dev.commonground.logic.search.SearchAnswer;
import dev.commonground.logic.search.SituationSearch;
import dev.commonground.merge.MergeResult.Conflict;
import dev.commonground.merge.MergeResult.Kind;
import dev.commonground.policy.Precedence;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Lets every rule give way to all its exceptions, and to the rules it yields to or that outrank it, from upstream to downstream. */
final class CompleteStrategy {
    /** Finding the few exceptions that cover a rule costs a search for each, so above this count all are named. */
    private static final int MOST_ENTRIES_SHRUNK = 200;

    /** Most pairs that {@code yieldsTo} makes give no entry, since another entry covers them. So pairs may pass the limit by this factor. */
    private static final int COVERED_PER_ENTRY = 20;

    private final MergeState merge;
    /** The rules that are kept although nothing is left of them, since they give way to each other in a ring. */
    private final BitSet inARing = new BitSet();

    private long yieldedEntries;
    private long yieldedPairs;
    private final DraftRules rules;
    private final Implication implication;
    private final SituationSearch situations;

    CompleteStrategy(MergeState merge, int solverBudget) {
        this.merge = merge;
        this.rules = merge.rules;
        this.implication = new Implication(rules);
        this.situations = new SituationSearch(rules, solverBudget);
    }

    void run() {
        for (int stage = 0; stage < merge.stages.count() && merge.unsupported.isEmpty(); stage++) {
            settle(merge.stages.rulesOf(stage));
        }
        merge.finishNarrowing();
        if (!merge.isRefused()) {
            new RedundantRules(merge).drop();
        }
    }

    /** Nothing changes until every rule of the stage has been judged, so that their order cannot matter. */
    private void settle(int[] stage) {

        EquallySpecificRules equallySpecific = new EquallySpecificRules(merge, implication);
        RuleRelations relations = new RuleRelations(rules, implication);
        List<List<RuleWinners>> judged = new ArrayList<>();
        for (int at = 0;
                at < stage.length && merge.unsupported.isEmpty();
                at += rules.get(stage[at]).header().form().alternatives()) {
            if (rules.isLive(stage[at]) && !rules.isAbsence(stage[at])) {
                judge(stage[at], relations, equallySpecific, judged);
            }
        }
        equallySpecific.settle();
        if (judged.isEmpty() || !merge.unsupported.isEmpty()) {
            return;
        }
        inARing.or(new OutrankedRules(merge, situations).drop(judged));
        for (List<RuleWinners> alternatives : judged) {
            for (RuleWinners ruleWinners : alternatives) {
                ruleWinners.retain(rules::isLive);
            }
            refuseIfFinal(alternatives);
        }
        for (List<RuleWinners> alternatives : judged) {
            if (rules.isLive(alternatives.get(0).rule) && merge.unsupported.isEmpty()) {
                narrow(alternatives);
            }
        }
    }

    private void judge(
            int first, RuleRelations relations, EquallySpecificRules equallySpecific, List<List<RuleWinners>> judged) {
        List<RuleWinners> alternatives = new ArrayList<>(1);
        boolean givesWay = false;
        for (int number : rules.alternativesOf(first)) {
            Rule rule = rules.get(number);
            // A rule that yields or has alternatives gains entries even from rules that a group keeps apart from it.
            boolean needsAll = rule.isSplit() || !rule.header().yields().isEmpty();
            IntList opposed = needsAll ? rules.opposing(rule.when(), rule.then()) : rules.opposingInSomeSituation(rule);
            if (opposed.isEmpty() && !rule.isSplit() && merge.regions.cutBy(number).length == 0) {
                return;
            }
            RuleWinners ruleWinners = judge(number, opposed, relations, equallySpecific);

            alternatives.add(ruleWinners);
            yieldedPairs += ruleWinners.yieldedTo.size();
            refuseIfPastTheLimit(yieldedPairs / COVERED_PER_ENTRY, rule);
            givesWay |= !ruleWinners.isEmpty();
        }
        if (givesWay) {
            judged.add(alternatives);
        }
    }

    private RuleWinners judge(
            int number, IntList opposed, RuleRelations relations, EquallySpecificRules equallySpecific) {
        Rule rule = rules.get(number);
        RuleWinners ruleWinners = new RuleWinners(number, merge.regions.cutBy(number));
        IntList outranking = new IntList();
        for (int i = 0; i < opposed.size(); i++) {
            int other = opposed.get(i);
            switch (relationOf(number, other, relations)) {
                case GENERAL -> ruleWinners.exceptions.add(other);
                case YIELDS -> ruleWinners.yieldedTo.add(other);
                case YIELDS_TO_EQUAL -> {
                    ruleWinners.yieldedTo.add(other);
                    ruleWinners.yieldsToEqual = true;
                }
                case OUTRANKED ->
                    (rule.isFinal() && !Precedence.shareAList(rule, rules.get(other))
                                    ? ruleWinners.exceptions
                                    : outranking)
                            .add(other);
                case YIELDS_RANK -> ruleWinners.yieldedRank.add(other);
                case STANDOFF -> equallySpecific.add(number, other);
                case UNRELATED -> merge.contested.set(number);
                case PREVAILS -> {}
            }
            if (RuleRelations.yieldsBack(rule, rules.get(other))) {
                merge.useYield(rule, rules.get(other));
            }
        }
        rules.get(ruleWinners.cutBy).stream()
                .filter(winner -> !Precedence.outranks(winner, rule))
                .forEach(winner -> merge.useYield(rule, winner));
        ruleWinners.outranking = outranking.toSortedArray();
        return ruleWinners;
    }

    /** The relation of two rules, except that one which loses in its own list wherever the two meet does not outrank the other. */
    private RuleRelations.Relation relationOf(int number, int other, RuleRelations relations) {
        RuleRelations.Relation relation = relations.between(number, other);
        boolean loses = relation == RuleRelations.Relation.OUTRANKED || relation == RuleRelations.Relation.YIELDS_RANK;
        List<Rule.Unless> ofRegion = loses ? merge.regions.entries(rules.get(number), other, rules) : null;
        return ofRegion != null && ofRegion.isEmpty() ? RuleRelations.Relation.PREVAILS : relation;
    }

    private void refuseIfFinal(List<RuleWinners> alternatives) {
        if (!rules.get(alternatives.get(0).rule).isFinal() || !rules.isLive(alternatives.get(0).rule)) {
            return;
        }
        Set<Rule.Key> named = new HashSet<>();
        for (RuleWinners ruleWinners : alternatives) {
            Rule rule = rules.get(ruleWinners.rule);
            for (int number : ruleWinners.exceptions.toSortedArray()) {
                Rule exception = rules.get(number);
                if (named.add(exception.key())) {
                    merge.conflicts.add(
                            Precedence.of(rule, exception) == Precedence.OPEN
                                    ? new Conflict(
                                            Kind.FINAL, exception, List.of(rule), implication.chain(exception, rule))
                                    : new Conflict(
                                            Kind.OUTRANKS_FINAL, whereItWins(number, rule), List.of(rule), List.of()));
                }
            }
        }
    }

    /** The winner with its conditions narrowed to where it beats the loser. Findings still quote it as it was written. */
    private Rule whereItWins(int number, Rule loser) {
        Rule winner = rules.get(number);
        RuleHeader.Form written =
                new RuleHeader.Form(winner.conditions(), winner.header().form().alternatives());
        return new Rule(
                winner.header().withForm(written),
                merge.entriesFor(loser, number).get(0).when(),
                winner.then());
    }

    private void narrow(List<RuleWinners> alternatives) {
        int first = alternatives.get(0).rule;
        Rule before = rules.get(first);
        List<Rule> after = new ArrayList<>(alternatives.size());
        List<Rule> by = new ArrayList<>();
        int yielded = 0;
        for (RuleWinners ruleWinners : alternatives) {
            UnlessEntries entries = new UnlessEntries(
                    rules,
                    rules.get(ruleWinners.rule),
                    ruleWinners.exceptions,
                    ruleWinners.allYieldedTo(),
                    merge.regions);
            after.add(rules.get(ruleWinners.rule).withUnless(entries.unless()));
            by.addAll(rules.get(Arrays.stream(entries.rules()).distinct().toArray()));
            yielded += entries.yieldedTo().size();
            merge.narrow(ruleWinners.rule, entries, ruleWinners.outranking);
            for (Rule other : entries.yieldedTo()) {
                merge.useYield(before, other);
            }
            for (Rule other : rules.get(ruleWinners.yieldedRank.toArray())) {
                merge.useYield(before, other);
            }
        }
        yieldedEntries += yielded;
        refuseIfPastTheLimit(yieldedEntries, before);
        if (by.isEmpty()) {
            return;
        }
        SearchAnswer.Status stands =
                before.isFinal() || inARing.get(first) ? SearchAnswer.Status.FOUND : situations.canStand(after);
        if (stands == SearchAnswer.Status.NONE) {
            dropOrRefuse(alternatives, by);
            return;
        }
        if (stands == SearchAnswer.Status.UNDECIDED) {
            merge.undecided.add(after.get(0));
        }
        merge.narrowings.add(new MergeResult.Narrowing(before, List.copyOf(after), Rule.whole(by)));
    }

    private void dropOrRefuse(List<RuleWinners> alternatives, List<Rule> by) {
        Rule rule = rules.get(alternatives.get(0).rule).withUnless(List.of());
        List<Rule> exceptions = Rule.whole(rules.get(alternatives.stream()
                .flatMapToInt(each -> Arrays.stream(each.exceptions.toArray()))
                .sorted()
                .distinct()
                .toArray()));
        List<Rule> unyielded = exceptions.stream()
                .filter(other -> rule.header().yieldTo(other.header()) == null)
                .toList();
        if (unyielded.isEmpty()) {
            exceptions.forEach(other -> merge.useYield(rule, other));
            merge.giveWay(alternatives.get(0).rule, by);
            return;
        }
        List<Rule> covering = by.size() > MOST_ENTRIES_SHRUNK || rule.isSplit()
                ? by
                : MinimalSublist.minimal(by, some -> covers(some, rule));
        merge.conflicts.add(new Conflict(Kind.COVERED, rule, covering, List.of(), unyielded, List.of()));
    }

    private boolean covers(List<Rule> exceptions, Rule rule) {
        List<Rule.Unless> entries = exceptions.stream()
                .map(other -> UnlessEntries.entry(rule, other))
                .toList();
        return situations.canStand(List.of(rule.withUnless(entries))) == SearchAnswer.Status.NONE;
    }

    private void refuseIfPastTheLimit(long entries, Rule rule) {
        if (entries > MergeResult.MOST_YIELDS + (long) MergeResult.MOST_YIELDS_PER_RULE * rules.size()) {
            merge.unsupported.add(new MergeResult.Unsupported(rule, MergeResult.Feature.TOO_MANY_ENTRIES));
        }
    }
}
