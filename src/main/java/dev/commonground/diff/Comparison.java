package dev.commonground.diff;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.Lazy;
import dev.commonground.collect.Lists;
import dev.commonground.logic.search.ChangeSearch;
import dev.commonground.logic.search.FewestFacts;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.logic.search.JointInputs;
import dev.commonground.logic.search.SearchAnswer;
import dev.commonground.policy.Conjunction;
import dev.commonground.text.Phrases;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Compares two policies in three steps: with all inputs given, with some inputs left out, and in which facts they accept. */
final class Comparison {
    /** The most changes listed for a decision. A set of many members can have more pairs of outcomes than anyone would read. */
    static final int MOST_CHANGES = 1_000;

    private static final int MOST_SPURIOUS_MODELS = 1_000;
    private static final String GAVE_UP = "the solver gave up; raise `solverBudget`";

    private final DiffSide before;
    private final DiffSide after;
    private final int solverBudget;
    private final List<IndexedRules> rules;
    private final Differences differences;
    private final Supplier<JointInputs> inputs;
    private final Replay replay;
    private final Map<String, List<DecisionChange>> changes = new HashMap<>();
    private final Map<String, PolicyDiff.Undecided> undecided = new TreeMap<>();
    private final List<LostAnswer> lost = new ArrayList<>();
    private boolean mayGain;

    Comparison(DiffSide before, DiffSide after, int solverBudget) {
        this.before = before;
        this.after = after;
        this.solverBudget = solverBudget;
        IndexedRules earlier = new IndexedRules(before.merged());
        IndexedRules later = new IndexedRules(after.merged());
        rules = List.of(earlier, later);
        differences = new Differences(earlier, later);
        inputs = new Lazy<>(() -> new JointInputs(earlier, later));
        replay = new Replay(earlier, later, inputs);
    }

    PolicyDiff run(List<String> remarks, Consumer<String> progress) {
        Supplier<ChangeSearch.Sides> sides = new Lazy<>(() -> new ChangeSearch.Sides(inputs.get(), solverBudget));
        new ChangeOrder(differences, ChangeSearch.Scope.FULL, sides).visit(progress, this::collect, this::giveUp);
        new ChangeOrder(differences, ChangeSearch.Scope.ANY, sides).visit(progress, this::findLoss, this::giveUp);
        lost.sort(Comparator.comparing(LostAnswer::attribute));
        lost.addAll(0, new RefusedFacts(rules, differences, replay, solverBudget, this::giveUp).find());
        return new PolicyDiff(
                changes.values().stream()
                        .sorted(Comparator.comparing((List<DecisionChange> some) ->
                                        some.get(0).direction() != DecisionChange.Direction.AWAY)
                                .thenComparing(some -> some.get(0).attribute()))
                        .flatMap(List::stream)
                        .toList(),
                lost,
                mayGain,
                VocabularyChange.between(rules.get(0), rules.get(1), differences),
                SafeguardChange.between(before, after),
                List.copyOf(undecided.values()),
                UnreadFile.on(before, after),
                remarks,
                (int) IntStream.range(0, differences.size())
                        .filter(differences::isCompared)
                        .count());
    }

    private void giveUp(PolicyDiff.Undecided open) {
        undecided.putIfAbsent(open.attribute(), open);
    }

    /** Looks for one example of facts that lose their answer, unless a listed change shows that pair of outcomes already. */
    private void findLoss(ChangeOrder.Suspect suspect) {
        String name = suspect.later().name();
        if (undecided.containsKey(name)
                || !rules.get(1).isDerived(suspect.later().index())) {
            return;
        }
        ChangeSearch search = suspect.search();
        changes.getOrDefault(name, List.of())
                .forEach(change ->
                        search.skip(change.before().outcome(), change.after().outcome()));
        SearchAnswer answer = search.nextLoss();
        for (int tries = 0; answer.isFound() && tries < MOST_SPURIOUS_MODELS; tries++, answer = search.nextLoss()) {
            List<Object> pair = Replay.identityOf(replay.of(answer.situation(), suspect));
            Predicate<Conjunction> showsIt = facts -> {
                List<Answer> answers = replay.of(facts, suspect);
                return answers.get(0).isLostIn(answers.get(1))
                        && Replay.identityOf(answers).equals(pair);
            };
            if (showsIt.test(answer.situation())) {
                Conjunction facts = FewestFacts.of(answer.situation(), Conjunction.ALWAYS, showsIt);
                List<Answer> answers = replay.of(facts, suspect);
                lost.add(new LostAnswer(name, facts.asFacts(), answers.get(0), answers.get(1), ""));
                return;
            }
            search.skip(answer.situation());
        }
        if (answer.status() != SearchAnswer.Status.NONE) {
            giveUp(new PolicyDiff.Undecided(name, GAVE_UP));
        }
        mayGain = mayGain || search.next().status() != SearchAnswer.Status.NONE;
    }

    private void collect(ChangeOrder.Suspect suspect) {
        ChangeSearch search = suspect.search();
        Map<List<Object>, DecisionChange> found = new LinkedHashMap<>();
        int spuriousModels = 0;
        SearchAnswer answer = search.next();
        for (;
                answer.isFound() && found.size() < MOST_CHANGES && spuriousModels < MOST_SPURIOUS_MODELS;
                answer = search.next()) {
            Conjunction facts = answer.situation();
            List<Answer> answers = replay.of(facts, suspect);
            List<Object> pair = Replay.identityOf(answers);
            // If decisions depend on each other, the formula allows outcomes that evaluation never reaches.
            if (pair.get(0).equals(pair.get(1)) || found.containsKey(pair)) {
                search.skip(facts);
                spuriousModels++;
            } else {
                found.put(pair, change(suspect, facts, answers));
            }
        }
        if (answer.status() != SearchAnswer.Status.NONE) {
            giveUp(new PolicyDiff.Undecided(
                    suspect.later().name(),
                    found.size() == MOST_CHANGES
                            ? "it has more changes than the limit of " + Phrases.number(MOST_CHANGES)
                            : GAVE_UP));
        }
        if (!found.isEmpty()) {
            changes.put(
                    suspect.later().name(),
                    found.values().stream().sorted(DecisionChange.ORDER).toList());
        }
    }

    private DecisionChange change(ChangeOrder.Suspect suspect, Conjunction facts, List<Answer> first) {
        ChangeSearch search = suspect.search();
        ChangeSearch.Region region =
                search.close(facts, first.get(0).outcome(), first.get(1).outcome());
        Conjunction when = region.conditions();
        // A set must be given whole. Members that do not matter are left out of the example.
        Conjunction plainest = Conjunction.of(facts.asList().stream()
                .map(fact -> fact.attribute().isMember()
                                && when.on(fact.attribute()) == null
                                && !inputs.get().isTied(fact.attribute())
                        ? fact.attribute().is(0)
                        : fact)
                .toList());
        List<Answer> answers = replay.of(plainest, suspect);
        if (!Replay.identityOf(answers).equals(Replay.identityOf(first))) {
            throw new IllegalStateException("the evaluators do not show the change of "
                    + suspect.later().name() + " in " + plainest);
        }
        Conjunction shown = Conjunction.of(
                Lists.map(when.asList(), condition -> requireNonNull(plainest.on(condition.attribute()))));
        return new DecisionChange(
                suspect.later().name(),
                when.written(),
                search.fewestOf(shown, first.get(0).outcome(), first.get(1).outcome())
                        .asFacts(),
                region.isWhole(),
                answers.get(0),
                answers.get(1),
                search.teamsBehind(answers.get(0).outcome(), answers.get(1).outcome()),
                DecisionChange.directionOf(answers.get(0), answers.get(1)));
    }
}
