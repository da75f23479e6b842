package dev.commonground.analysis;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Lazy;
import dev.commonground.collect.Lists;
import dev.commonground.document.Enforcer;
import dev.commonground.logic.eval.Evaluation;
import dev.commonground.logic.eval.Evaluator;
import dev.commonground.logic.eval.RuleSet;
import dev.commonground.logic.search.CaseSearch;
import dev.commonground.logic.search.GapProof;
import dev.commonground.logic.search.GuaranteeSearch;
import dev.commonground.logic.search.Implication;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.logic.search.NoAnswer;
import dev.commonground.logic.search.NoAnswerRegions;
import dev.commonground.logic.search.Prover;
import dev.commonground.logic.search.Reachability;
import dev.commonground.logic.search.SearchAnswer;
import dev.commonground.logic.search.SituationSearch;
import dev.commonground.logic.search.UnansweredSearch;
import dev.commonground.merge.MergeResult;
import dev.commonground.merge.UnlessEntries;
import dev.commonground.merge.WinningRegions;
import dev.commonground.merged.MergedRule;
import dev.commonground.merged.WholeRules;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Precedence;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Strategy;
import dev.commonground.policy.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The answers about one merge. Each is worked out when it is first asked for, whoever asks. */
public final class Analysis {
    /** A rule that fires in no situation, and a condition of it that no rule ever makes true, if that is why. */
    public record DeadRule(Rule rule, @Nullable Condition unreachable) {}

    private final Policy policy;
    private final MergeResult merge;
    private final IndexedRules rules;
    private final int solverBudget;
    private final Set<OpenQuestion.Topic> unasked;
    private final Supplier<SituationSearch> situations;
    private final Supplier<Evaluator> evaluator;
    private final Supplier<Enforcer> enforcer;
    private final Supplier<Prover> prover;
    private final Supplier<Implication> implication;
    private final Supplier<Reachability> reachability;
    private final Supplier<Overlaps> overlaps;
    private final Supplier<Gaps> gaps;
    private final Supplier<Completeness> completeness;
    private final Supplier<RuleReferences> references;
    private final Supplier<GuaranteeSearch> guaranteeSearch;
    private final Supplier<Guarantees> guarantees;
    private final Supplier<WholeRules> wholeRules;
    private final Supplier<List<TableRows>> tableRows;
    private final Supplier<Set<String>> hiddenRows;
    private final Supplier<List<OpenQuestion>> openQuestions = new Lazy<>(this::collectOpenQuestions);

    /** Takes, as {@code unasked}, the topics whose checks are off. */
    public Analysis(
            Policy policy,
            MergeResult merge,
            int solverBudget,
            Overlaps.Interest interest,
            Set<OpenQuestion.Topic> unasked) {
        this.unasked = unasked;
        this.policy = policy;
        this.merge = merge;
        this.rules = merge.rules();
        this.solverBudget = solverBudget;
        situations = new Lazy<>(() -> new SituationSearch(rules, solverBudget));
        evaluator = new Lazy<>(() -> new Evaluator(rules));
        // From the rules as a merged policy has them, so that an example gets what `enforce` would say.
        enforcer = new Lazy<>(() -> new Enforcer(merge.merged(), new Evaluator(new RuleSet(merge.merged()))));
        prover = new Lazy<>(() -> new Prover(rules));
        implication = new Lazy<>(() -> new Implication(rules));
        reachability = new Lazy<>(() -> new Reachability(rules, merge.stages(), situations.get()));
        overlaps = new Lazy<>(
                () -> new Overlaps(merge, new OverlapSearch(merge, situations.get(), reachability), interest));
        Supplier<GapProof> proof = new Lazy<>(() -> new GapProof(rules, merge.stages(), merge.exceptions()));
        gaps = new Lazy<>(() -> new Gaps(merge, situations.get(), evaluator, proof.get()));
        // With a solver of its own, so that what the other questions cost does not depend on these.
        completeness = new Lazy<>(() -> new Completeness(
                policy.tables(), merge, new UnansweredSearch(rules, proof.get(), solverBudget), gaps.get()));
        wholeRules = new Lazy<>(() -> new WholeRules(policy.rules()));
        guaranteeSearch =
                new Lazy<>(() -> new GuaranteeSearch(rules, new SituationSearch(rules, solverBudget), mayContradict()));
        guarantees = new Lazy<>(() -> new Guarantees(policy.guarantees(), guaranteeSearch.get(), evaluator));
        tableRows = new Lazy<>(() -> policy.tables().stream()
                .map(table -> new TableRows(table, rules, situations.get(), interest.wantsAll()))
                .toList());
        hiddenRows = new Lazy<>(() -> tableRows().stream()
                .flatMap(rows -> rows.hidden().stream())
                .map(hidden -> hidden.row().header().id())
                .collect(Collectors.toSet()));
        references = new Lazy<>(() -> new RuleReferences(policy, merge));
    }

    public Policy policy() {
        return policy;
    }

    public MergeResult merge() {
        return merge;
    }

    public int solverBudget() {
        return solverBudget;
    }

    public Implication implication() {
        return implication.get();
    }

    public Overlaps overlaps() {
        return overlaps.get();
    }

    public GroupGaps groupGaps() {
        return new GroupGaps(policy, merge, new SituationSearch(rules, solverBudget), evaluator, gaps());
    }

    public Gaps gaps() {
        return gaps.get();
    }

    /** Each guarantee with its status; none if the rules were refused. */
    public List<Guarantees.Result> guaranteeResults() {
        return policy.guarantees().isEmpty() || merge.isRefused()
                ? List.of()
                : guarantees.get().results();
    }

    public Guarantees.Breach breachOf(Guarantees.Result broken) {
        return guarantees.get().smallest(broken);
    }

    private boolean mayContradict() {
        return !overlaps().groups().isEmpty() || !overlaps().openQuestions().isEmpty();
    }

    public List<OrderedLists.Unordered> unorderedLists() {
        return OrderedLists.find(policy, merge);
    }

    public List<Redeclarations.Redeclaration> redeclarations() {
        return Redeclarations.find(policy, rules);
    }

    /** All the cases that have no answer in some way; null if there are too many, or the solver gives up. */
    public @Nullable List<Conjunction> casesWith(NoAnswer way, int most) {
        return NoAnswerRegions.of(way, rules, most, solverBudget);
    }

    /** For comparing a baseline's recorded conditions with the situations of this policy. */
    public CaseSearch.Sides situationsBeside(Vocabulary other) {
        return new CaseSearch.Sides(other, rules, solverBudget);
    }

    /** For comparing them with any values of any attributes, whatever rules and groups say. */
    public CaseSearch.Sides valuesBeside(Vocabulary other) {
        return new CaseSearch.Sides(
                other, new IndexedRules(policy.vocabulary().withoutGroups(), List.of()), solverBudget);
    }

    public Completeness completeness() {
        return completeness.get();
    }

    public List<TableRows> tableRows() {
        return tableRows.get();
    }

    /** Whether a rule is a row that the order of its table leaves nothing of. */
    public boolean isHiddenRow(Rule rule) {
        return rule.header().row() != null && hiddenRows.get().contains(rule.id());
    }

    /** The exposed final rules, each with its first influence or, if all are wanted, with all. */
    public List<Exposures.Exposure> exposures(boolean wantsAll) {
        return Exposures.find(policy, rules, guaranteeSearch, solverBudget, wantsAll);
    }

    public List<GateExposures.Exposure> gateExposures() {
        return GateExposures.find(policy, this::redeclarations);
    }

    public List<Disputes.Dispute> disputesUnderFinalRules() {
        return Disputes.find(policy.authorship(), merge, overlaps(), situations.get(), guaranteeSearch);
    }

    /** Some conclusion of the rule with this id, or null. */
    public @Nullable Rule ruleNamed(String id) {
        int found = Collections.binarySearch(Lists.mappedView(policy.rules(), Rule::id), id);
        return found < 0 ? null : policy.rules().get(found);
    }

    /** Whether it is an input that groups can leave no value. */
    public boolean mayLackAValue(Attribute attribute) {
        return !rules.isDerived(attribute.index()) && rules.mayLackAValue(attribute);
    }

    public RuleReferences references() {
        return references.get();
    }

    public Enforcer enforcer() {
        return enforcer.get();
    }

    public Evaluation evaluate(Conjunction facts) {
        return evaluator.get().evaluate(facts);
    }

    /** Evaluates only the attributes that the conditions of some rules depend on. */
    public Evaluation evaluateBehind(Conjunction facts, List<Rule> asked) {
        return evaluator.get().evaluate(facts, situations.get().attributesBehind(asked));
    }

    /** The rules that never fire, upstream first. A rule with alternatives is dead only if they all are. */
    public List<DeadRule> deadRules() {
        List<DeadRule> dead = new ArrayList<>();
        Set<Rule.Key> seen = new HashSet<>();
        for (int number : reachability.get().dead()) {
            Rule rule = rules.get(number);
            if (!rule.isAbsence()
                    && (!rule.isSplit() || seen.add(rule.key()))
                    && Arrays.stream(rules.alternativesOf(number)).allMatch(reachability.get()::isDead)) {
                Condition unreachable = reachability.get().unreachable(rule);
                boolean isShared = unreachable != null
                        && alternativesOf(rule).stream()
                                .allMatch(each -> each.when().ensures(unreachable));
                dead.add(new DeadRule(rule, isShared ? unreachable : null));
            }
        }
        return dead;
    }

    /** Under {@code classic}: whether other values of a dead clause's list, or other alternatives of its rule, do apply. */
    public boolean appliesElsewhere(Rule dead) {
        return merge.strategy() == Strategy.CLASSIC
                && Arrays.stream(rules.byAtom().all(dead.then().atom()))
                        .filter(number -> !reachability.get().isDead(number))
                        .mapToObj(rules::get)
                        .anyMatch(other -> other.id().equals(dead.id())
                                || other.sharedWith().contains(dead.id()));
    }

    /** Whether some other conclusion of a rule is in force, and applies in some situation. */
    public boolean decidesSomethingElse(Rule rule) {
        return references().conclusionsOf(rule).stream()
                .filter(other -> !other.then().equals(rule.then()))
                .flatMapToInt(
                        other -> Arrays.stream(rules.byAtom().all(other.then().atom())))
                .anyMatch(number -> rules.get(number).id().equals(rule.id())
                        && merge.isInForce(number)
                        && !reachability.get().isDead(number));
    }

    /** For a rule of the merge: all its alternatives, as they are now. */
    public List<Rule> alternativesOf(Rule rule) {
        return rule.isSplit() ? rules.get(rules.alternativesOf(rules.numberOf(rule))) : List.of(rule);
    }

    /** A narrowed rule in its owner's words. */
    public List<MergedRule> whole(List<Rule> parts) {
        return wholeRules.get().join(parts);
    }

    /** Whether one rule, as a whole, is more specific than an opposed one, and that decides between them. */
    public boolean isExceptionTo(Rule rule, Rule other) {
        return Precedence.of(rule, other) == Precedence.OPEN
                && implication().holdsWhole(alternativesOf(rule), alternativesOf(other))
                && !implication().holdsWhole(alternativesOf(other), alternativesOf(rule));
    }

    public List<OpenQuestion> openQuestions() {
        return openQuestions.get();
    }

    private List<OpenQuestion> collectOpenQuestions() {
        List<OpenQuestion> open = new ArrayList<>(overlaps().openQuestions());
        open.addAll(unasked.contains(OpenQuestion.Topic.GAP) ? List.of() : gaps().openQuestions());
        if (!unasked.contains(OpenQuestion.Topic.NEVER_APPLIES)) {
            for (Rule rule : Rule.whole(rules.get(reachability.get().undecided()))) {
                open.add(OpenQuestion.of(OpenQuestion.Topic.NEVER_APPLIES, rule));
            }
        }
        for (Rule rule : merge.undecided()) {
            open.add(OpenQuestion.of(OpenQuestion.Topic.CONFLICT, rule));
        }
        return open;
    }

    /** The overlap's situation with no needless fact. The evaluator must confirm it. */
    public Conjunction smallest(Overlap overlap) {
        Conjunction situation = situations.get().smallestFiring(overlap.situation(), overlap.sides(), overlap.given());
        Condition conclusion = overlap.rule().then();
        Rule rival = overlap.rival();
        List<Condition> known = evaluator
                .get()
                .evaluate(situation, situations.get().upstreamOf(conclusion.attribute()))
                .sides(conclusion.attribute())
                .stream()
                .map(Evaluation.Claim::atom)
                .toList();
        // After a contradiction upstream, the rules that replace a dropped one need not reach its conclusion.
        Predicate<Rule> isShown = side ->
                known.contains(side.then()) || (overlap.followsAnother() && !rules.isLive(rules.numberOf(side)));
        if (!overlap.sides().stream().allMatch(isShown)
                || (rival == null
                        && !known.contains(situation.on(overlap.given().get(0).attribute())))) {
            throw new IllegalStateException("the evaluator finds no overlap about " + conclusion + " in " + situation);
        }
        return situation;
    }

    /** The rules by which some facts lead to the conditions of these. */
    public List<Rule> chain(Conjunction facts, List<Rule> reached) {
        return prover.get().chainFrom(facts, reached);
    }

    /** The teams' rules, dropped ones too, that conclude an attribute. */
    public List<Rule> concluding(Attribute attribute) {
        return rules.concluding(attribute).stream()
                .filter(rule -> !rule.isAbsence())
                .toList();
    }

    /** Whether rules decide a condition's attribute; if none do, it is an input. */
    public boolean isConcluded(Condition condition) {
        return rules.isDerived(condition);
    }

    /** The merged rules that contradict a rule, and whose conditions can hold together with its own. */
    public List<Rule> opposing(Rule rule) {
        return rules.get(rules.opposing(rule.when(), rule.then()).toSortedArray());
    }

    /** The fewest of a rule's rivals such that yielding to them amounts to yielding to all. */
    public List<Rule> widest(Rule rule, List<Rule> rivals) {
        if (rule.isSplit() || rivals.stream().anyMatch(Rule::isSplit) || Precedence.concerns(rule)) {
            return rivals;
        }
        return rules.get(new UnlessEntries(
                        rules,
                        rule,
                        new IntList(),
                        IntList.of(rivals.stream().mapToInt(rules::numberOf).toArray()),
                        WinningRegions.NONE)
                .rules());
    }

    /** Whether something is sure to be left of a rule if it yields to these too. */
    public boolean survivesYielding(Rule rule, List<Rule> winners) {
        return situations.get().canStand(Lists.map(alternativesOf(rule), alternative -> {
                    List<Rule.Unless> entries = new ArrayList<>(alternative.unless());
                    winners.forEach(winner -> alternativesOf(winner)
                            .forEach(each -> entries.add(UnlessEntries.entry(alternative, each))));
                    return alternative.withUnless(entries);
                }))
                == SearchAnswer.Status.FOUND;
    }

    /** The concluded attributes that a rule would have to wait for if it yielded to these. */
    public List<Attribute> awaitedByYielding(Rule rule, List<Rule> winners) {
        Set<Attribute> awaited = new LinkedHashSet<>();
        for (Rule winner : winners) {
            for (Condition condition : winner.when()) {
                if (rules.isDerived(condition) && !rule.when().ensures(condition)) {
                    awaited.add(condition.attribute().declared());
                }
            }
        }
        return List.copyOf(awaited);
    }
}
