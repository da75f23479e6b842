package dev.commonground.logic.search;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Lazy;
import dev.commonground.logic.eval.ConditionTrie;
import dev.commonground.logic.eval.ConditionTrieBuilder;
import dev.commonground.logic.eval.RankedEntries;
import dev.commonground.logic.eval.RuleSet;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Vocabulary;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rules that can also be looked up by their conditions. */
public class IndexedRules extends RuleSet {
    private final @Nullable RuleIndex[] byDecision =
            new RuleIndex[vocabulary().attributes().size()];
    private final Map<Integer, RuleIndex> byGroup = new HashMap<>();
    private final ConditionTrieBuilder trieBuilder = new ConditionTrieBuilder(vocabulary(), derived);

    private final Supplier<List<Rule.Unless>> wholeEntries = new Lazy<>(
            () -> RankedEntries.entriesFor(get(IntStream.range(0, size()).toArray())));

    public IndexedRules(Vocabulary vocabulary, List<Rule> all) {
        this(vocabulary, all, List.of());
    }

    public IndexedRules(MergedRules merged) {
        super(merged);
    }

    public IndexedRules(Vocabulary vocabulary, List<Rule> all, List<Rule> gone) {
        super(vocabulary, all, gone);
    }

    /** The number of a rule, found by binary search. The rules must be in {@link Rule#ORDER}. */
    public int numberOf(Rule rule) {
        int low = 0;
        int high = size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (Rule.ORDER.compare(get(middle), rule) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** For each rule, an entry with its whole {@code when}. All rules that give way to it can share that entry. */
    public List<Rule.Unless> wholeEntries() {
        return wholeEntries.get();
    }

    /** All the alternatives of a rule, itself among them. */
    public int[] alternativesOf(int number) {
        Rule rule = get(number);
        if (!rule.isSplit()) {
            return new int[] {number};
        }
        int first = numberOf(new Rule(rule.header(), Conjunction.ALWAYS, rule.then()));
        return IntStream.range(first, first + rule.header().form().alternatives())
                .toArray();
    }

    /** Whether the premises ensure each of the conditions that is on an input. Chaining can only supply the others. */
    public boolean ensuresInputs(Conjunction premises, Conjunction conditions) {
        return ConditionTrie.ensuresInputs(premises, conditions, derived);
    }

    /** Collects the rules, dropped ones too, that conclude an attribute and whose inputs the premises ensure. */
    void collectCandidates(int attribute, Conjunction premises, IntList found) {
        indexOf(attribute).all().collectEnsured(premises, derived, found);
    }

    /** Whether some rule gives the attribute another value. */
    private boolean hasOtherValues(Condition conclusion) {
        return byAttribute().size(conclusion.attributeIndex()) > byAtom().size(conclusion.atom());
    }

    /** The teams' live rules whose conclusion excludes this atom, and whose {@code when} is compatible with these conditions. */
    public IntList opposing(Conjunction when, Condition conclusion) {
        return opposing(when, conclusion, false);
    }

    /** The same for a rule, but it may leave out rules that a large group of inputs keeps apart from it. */
    public IntList opposingInSomeSituation(Rule rule) {
        return opposing(rule.when(), rule.then(), true);
    }

    private IntList opposing(Conjunction when, Condition conclusion, boolean heedsGroups) {
        IntList compatible = new IntList();
        if (hasOtherValues(conclusion)) {
            collect(indexOf(conclusion.attributeIndex()), when, conclusion, heedsGroups, compatible);
        }
        int[] groups = vocabulary().groupsOf(conclusion.atom());
        for (int group : groups) {
            collect(byGroup.computeIfAbsent(group, this::indexOfGroup), when, conclusion, heedsGroups, compatible);
        }
        compatible = groups.length == 0
                ? compatible
                : IntList.of(Arrays.stream(compatible.toArray()).distinct().toArray());
        compatible.retain(rule ->
                isLive(rule) && vocabulary().excludes(conclusion, get(rule).then()) && !isAbsence(rule));
        return compatible;
    }

    private static void collect(
            RuleIndex index, Conjunction when, Condition conclusion, boolean heedsGroups, IntList found) {
        if (heedsGroups) {
            index.collectPossible(when, conclusion.atom(), found);
        } else {
            index.all().collectCompatible(when, conclusion.atom(), found);
        }
    }

    private RuleIndex indexOfGroup(int group) {
        return new RuleIndex(
                this,
                Arrays.stream(decisionsIn().all(group))
                        .flatMap(attribute -> Arrays.stream(byAttribute().all(attribute)))
                        .toArray());
    }

    public ConditionTrieBuilder trieBuilder() {
        return trieBuilder;
    }

    private RuleIndex indexOf(int attribute) {
        RuleIndex index = byDecision[attribute];
        if (index == null) {
            index = new RuleIndex(this, byAttribute().all(attribute));
            byDecision[attribute] = index;
        }
        return index;
    }
}
