package dev.commonground.merge;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Shrinker;
import dev.commonground.logic.search.Implication;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.logic.search.SearchAnswer;
import dev.commonground.logic.search.SituationSearch;
import dev.commonground.merge.MergeResult.Conflict;
import dev.commonground.merge.MergeResult.Kind;
import dev.commonground.policy.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lets every rule give way to all its exceptions, and for the rules it yields to, from upstream to downstream. */
final class CompleteStrategy {
    /** Finding the few exceptions that cover a rule costs a search for each. */
    private static final int MOST_ENTRIES_SHRUNK = 200;

    private final MergeResult merge;
    private final IndexedRules rules;
    private final Implication implication;
    private final SituationSearch situations;

    /** A rule, the opposed rules that are more specific, and the others that it yields to. */
    private record Judgement(int rule, IntList exceptions, IntList yieldedTo) {}

    CompleteStrategy(MergeResult merge, int solverBudget) {
        this.merge = merge;
        this.rules = merge.rules();
        this.implication = new Implication(rules);
        this.situations = new SituationSearch(rules, solverBudget);
    }

    void run() {
        for (int stage = 0; stage < merge.stages().count(); stage++) {
            settle(merge.stages().rulesOf(stage));
        }
        merge.narrowings.sort(Comparator.comparing(MergeResult.Narrowing::before, Rule.ORDER));
        if (!merge.isRefused()) {
            new RedundantRules(merge).drop();
        }
    }

    /** Nothing changes until every rule of the stage has been judged, so that their order cannot matter. */
    private void settle(int[] stage) {
        Standoffs standoffs = new Standoffs(merge, implication);
        List<Judgement> judgements = new ArrayList<>();
        for (int rule : stage) {
            Judgement judgement = rules.isLive(rule) ? judge(rule, standoffs) : null;
            if (judgement != null) {
                judgements.add(judgement);
            }
        }
        standoffs.settle();
        for (Judgement judgement : judgements) {
            judgement.exceptions().retain(rules::isLive);
            judgement.yieldedTo().retain(rules::isLive);
            refuseIfFinal(judgement);
        }
        for (Judgement judgement : judgements) {
            if (rules.isLive(judgement.rule())) {
                narrow(judgement);
            }
        }
    }

    private @Nullable Judgement judge(int number, Standoffs standoffs) {
        Rule rule = rules.get(number);
        IntList opposed = rules.opposing(rule.when(), rule.then());
        if (opposed.isEmpty()) {
            return null;
        }
        Judgement judgement = new Judgement(number, new IntList(), new IntList());
        for (int i = 0; i < opposed.size(); i++) {
            Rule other = rules.get(opposed.get(i));
            boolean otherIsSpecific = implication.holds(other, rule);
            boolean otherIsGeneral = implication.holds(rule, other);
            if (otherIsSpecific && otherIsGeneral) {
                standoffs.add(number, opposed.get(i));
            } else if (otherIsSpecific) {
                judgement.exceptions().add(opposed.get(i));
            } else if (!otherIsGeneral && rule.header().yieldTo(other.header()) != null) {
                judgement.yieldedTo().add(opposed.get(i));
            } else if (!otherIsGeneral) {
                merge.contested.set(number);
            }
        }
        return judgement.exceptions().isEmpty() && judgement.yieldedTo().isEmpty() ? null : judgement;
    }

    private void refuseIfFinal(Judgement judgement) {
        Rule rule = rules.get(judgement.rule());
        if (rule.isFinal() && rules.isLive(judgement.rule())) {
            for (Rule exception : rules.get(judgement.exceptions().toSortedArray())) {
                merge.conflicts.add(
                        new Conflict(Kind.FINAL, exception, List.of(rule), implication.chain(exception, rule)));
            }
        }
    }

    private void narrow(Judgement judgement) {
        int number = judgement.rule();
        Rule before = rules.get(number);
        UnlessEntries entries = new UnlessEntries(rules, before, judgement.exceptions(), judgement.yieldedTo());
        if (entries.unless().isEmpty()) {
            return;
        }
        rules.narrow(number, entries.unless());
        Rule after = rules.get(number);
        List<Rule> by = rules.get(entries.rules());
        for (int other : entries.rules()) {
            merge.narrowedRules.add(number);
            merge.narrowedBy.add(other);
        }
        entries.yieldedTo().forEach(other -> merge.useYield(before, other));
        SearchAnswer.Status stands = before.isFinal() ? SearchAnswer.Status.FOUND : situations.canStand(after);
        if (stands == SearchAnswer.Status.NONE) {
            dropOrRefuse(judgement, before, by);
            return;
        }
        if (stands == SearchAnswer.Status.UNDECIDED) {
            merge.undecided.add(after);
        }
        merge.narrowings.add(new MergeResult.Narrowing(before, List.of(after), by));
    }

    private void dropOrRefuse(Judgement judgement, Rule before, List<Rule> by) {
        List<Rule> exceptions = rules.get(judgement.exceptions().toSortedArray());
        List<Rule> unyielded = exceptions.stream()
                .filter(other -> before.header().yieldTo(other.header()) == null)
                .toList();
        if (unyielded.isEmpty()) {
            exceptions.forEach(other -> merge.useYield(before, other));
            merge.giveWay(judgement.rule(), before, by);
            return;
        }
        List<Rule> covering = by.size() > MOST_ENTRIES_SHRUNK ? by : Shrinker.minimal(by, some -> covers(some, before));
        merge.conflicts.add(new Conflict(Kind.COVERED, before, covering, List.of(), unyielded));
    }

    private boolean covers(List<Rule> exceptions, Rule rule) {
        List<Rule.Unless> entries = exceptions.stream()
                .map(other -> UnlessEntries.entry(rule, other))
                .toList();
        return situations.canStand(rule.withUnless(entries)) == SearchAnswer.Status.NONE;
    }
}
