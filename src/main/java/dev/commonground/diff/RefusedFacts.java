package dev.commonground.diff;

import dev.commonground.collect.Lazy;
import dev.commonground.collect.Lists;
import dev.commonground.logic.eval.AttributeOutcome;
import dev.commonground.logic.eval.Evaluation;
import dev.commonground.logic.eval.FactBinder;
import dev.commonground.logic.search.AnswerSearch;
import dev.commonground.logic.search.FewestFacts;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.logic.search.SearchAnswer;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.source.Constraint;
import dev.commonground.source.Term;
import dev.commonground.text.UsageException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** Finds facts that had an answer and that the later side refuses, because an input or a value is gone or a new group forbids them. */
final class RefusedFacts {
    private static final int MOST_PER_INPUT = 100;

    private final IndexedRules before;
    private final IndexedRules after;
    private final Differences differences;
    private final Replay replay;
    private final Supplier<AnswerSearch> search;
    private final FactBinder binder;
    private final Consumer<PolicyDiff.Undecided> obstacles;
    private final List<LostAnswer> found = new ArrayList<>();

    RefusedFacts(
            List<IndexedRules> sides,
            Differences differences,
            Replay replay,
            int solverBudget,
            Consumer<PolicyDiff.Undecided> obstacles) {
        before = sides.get(0);
        after = sides.get(1);
        this.differences = differences;
        this.replay = replay;
        this.obstacles = obstacles;
        search = new Lazy<>(() -> new AnswerSearch(sides.get(0), solverBudget));
        binder = new FactBinder(after, false);
    }

    List<LostAnswer> find() {
        for (Attribute input : before.vocabulary().declared()) {
            if (!before.isDerived(input.index()) && !differences.differsOnlyInRules(differences.nodeOf(0, input))) {
                findValues(input);
            }
        }
        Set<String> known = VocabularyChange.groupsOf(before);
        after.vocabulary().groups().stream()
                .filter(group -> !known.contains(Term.toYaml(group.written())))
                .forEach(this::findClash);
        after.vocabulary().declared().forEach(this::doubtFallbackInGroup);
        return found;
    }

    /** A new default or absent that a group holds refuses the callers who give another member of the group, and leave this input out. */
    private void doubtFallbackInGroup(Attribute input) {
        Attribute earlier = before.vocabulary().find(input.name());
        boolean isSame = earlier != null
                && Objects.equals(
                        earlier.declaration().defaultData(), input.declaration().defaultData())
                && earlier.isOptional() == input.isOptional();
        if (!isSame
                && input.fallback().stream().anyMatch(atom -> after.vocabulary().groupsOf(atom.atom()).length > 0)) {
            obstacles.accept(
                    new PolicyDiff.Undecided(
                            input.name(),
                            "a group of `exclusive` now holds its value when it is not given, so some callers who leave it out may be refused"));
        }
    }

    private void findValues(Attribute input) {
        Attribute later = after.vocabulary().find(input.name());
        List<InputSamples.Sample> refused = InputSamples.of(input, later).stream()
                .filter(sample -> !refusalOf(List.of(sample)).isEmpty())
                .toList();
        if (refused.isEmpty()) {
            return;
        }
        // If the input is gone or has another type, one example is enough.
        if (later == null || later.declaration().type() != input.declaration().type()) {
            addIfAnswered(List.of(refused));
            return;
        }
        int most = found.size() + MOST_PER_INPUT;
        for (int at = 0; at < refused.size() && found.size() < most; at++) {
            addIfAnswered(List.of(List.of(refused.get(at))));
        }
    }

    private void findClash(Conjunction group) {
        List<List<InputSamples.Sample>> members = group.asList().stream()
                .map(this::samplesWithin)
                .filter(samples -> !samples.isEmpty())
                .toList();
        int count = found.size();
        for (int at = 1; at < members.size() && found.size() == count; at++) {
            addIfAnswered(List.of(
                    members.subList(0, at).stream().flatMap(List::stream).toList(), members.get(at)));
        }
    }

    /** The values of an earlier input that meet a condition of the later side. */
    private List<InputSamples.Sample> samplesWithin(Condition condition) {
        Attribute input = before.vocabulary().find(condition.attribute().name());
        if (input == null || before.isDerived(input.index())) {
            return List.of();
        }
        return InputSamples.of(input, condition.attribute()).stream()
                .filter(sample -> refusalOf(List.of(sample)).isEmpty()
                        && binder.just(given(List.of(sample))).ensures(condition))
                .toList();
    }

    private void addIfAnswered(List<List<InputSamples.Sample>> oneOfEach) {
        List<List<Condition>> atoms = Lists.map(oneOfEach, samples -> Lists.map(samples, InputSamples.Sample::atom));
        Attribute input = atoms.get(0).get(0).attribute();
        // Prefer a decision that tests the input: it is the better example, and needs a smaller formula.
        for (List<Attribute> decisions :
                List.of(decisions(node -> differences.tests(node, input)), decisions(node -> true))) {
            SearchAnswer answer = search.get().find(atoms, decisions);
            if (answer.status() != SearchAnswer.Status.NONE) {
                if (!answer.isFound() || !add(answer.situation(), oneOfEach, decisions)) {
                    obstacles.accept(new PolicyDiff.Undecided(
                            input.name(), "it is not proved that the values which are now refused had no answer"));
                }
                return;
            }
        }
    }

    private List<Attribute> decisions(IntPredicate wanted) {
        return before.vocabulary().declared().stream()
                .filter(attribute ->
                        before.isDerived(attribute.index()) && wanted.test(differences.nodeOf(0, attribute)))
                .toList();
    }

    /** Adds an example if the evaluator confirms its earlier answer, and says whether it did. */
    private boolean add(Conjunction situation, List<List<InputSamples.Sample>> oneOfEach, List<Attribute> decisions) {
        List<InputSamples.Sample> chosen = oneOfEach.stream()
                .flatMap(samples -> samples.stream()
                        .filter(sample -> situation.ensures(sample.atom()))
                        .limit(1))
                .toList();
        Conjunction kept = Conjunction.of(Lists.map(chosen, InputSamples.Sample::atom));
        Conjunction whole = Conjunction.of(
                Lists.map(situation.asList(), fact -> Objects.requireNonNullElse(kept.on(fact.attribute()), fact)));
        Evaluation onWhole = replay.before(whole);
        for (Attribute decision : decisions) {
            if (onWhole.outcome(decision).status() == AttributeOutcome.Status.DECIDED) {
                Conjunction facts = FewestFacts.of(
                        whole,
                        kept,
                        some -> replay.before(some).outcome(decision).status() == AttributeOutcome.Status.DECIDED);
                Evaluation evaluation = replay.before(facts);
                found.add(new LostAnswer(
                        decision.name(),
                        Lists.map(facts.asFacts(), fact -> withMembersOf(chosen, fact)),
                        new Answer(evaluation.outcome(decision), evaluation),
                        null,
                        refusalOf(chosen)));
                return true;
            }
        }
        return false;
    }

    /** One sample stands for all members that the earlier side does not name. The later side may refuse only some of those, so each is tried. */
    private static Term withMembersOf(List<InputSamples.Sample> samples, Term fact) {
        List<String> members =
                fact.constraint() instanceof Constraint.Members ? new ArrayList<>(fact.values()) : List.of();
        for (InputSamples.Sample sample : samples) {
            Attribute member = sample.atom().attribute();
            if (member.isMember() && member.name().equals(fact.attribute())) {
                members.remove(member.set().nameOf(member));
                members.add(sample.text());
            }
        }
        return members.isEmpty()
                ? fact
                : new Term(fact.attribute(), new Constraint.Members(Constraint.SetTest.IS, members));
    }

    /** Why the later side refuses some facts; empty if it accepts them. */
    private String refusalOf(List<InputSamples.Sample> samples) {
        try {
            binder.just(given(samples));
            return "";
        } catch (UsageException refused) {
            return String.valueOf(refused.getMessage());
        }
    }

    private static Map<String, Object> given(List<InputSamples.Sample> samples) {
        Map<String, Object> facts = new LinkedHashMap<>();
        for (InputSamples.Sample sample : samples) {
            Attribute input = sample.atom().attribute();
            facts.put(
                    input.name(),
                    input.isMember()
                            ? samples.stream()
                                    .filter(other ->
                                            other.atom().attribute().name().equals(input.name()))
                                    .map(InputSamples.Sample::text)
                                    .toList()
                            : sample.given());
        }
        return facts;
    }
}
