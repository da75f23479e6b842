package dev.commonground.merged;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.Lists;
import dev.commonground.logic.eval.Rankings;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.DocumentRules;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Strategy;
import dev.commonground.source.Declaration;
import dev.commonground.source.Term;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A merged policy in the words of policy files, for the writers of its formats and of other languages. Immutable and thread-safe. */
public final class WholePolicy {
    /** A rule that the merge left out, and the ids of the rules that take its place. */
    public record Dropped(MergedRule rule, MergedRules.Reason reason, List<String> by) {}

    private final MergedRules merged;
    private final WholeRules joiner;
    private final List<MergedRule> rules;
    private final List<Dropped> dropped;
    private @Nullable Opposition opposition;

    public WholePolicy(MergedRules merged) {
        this.merged = merged;
        joiner = WholeRules.of(merged);
        rules = joiner.join(merged.rules());
        dropped = merged.dropped().stream()
                .collect(Collectors.groupingBy(part -> part.rule().key(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(parts -> joiner.join(Lists.map(parts, MergedRules.Dropped::rule)).stream()
                        .map(rule -> new Dropped(
                                rule, parts.get(0).reason(), parts.get(0).by())))
                .toList();
    }

    public Strategy strategy() {
        return merged.strategy();
    }

    /** In order of name. */
    public List<Declaration> declarations() {
        return Lists.map(merged.vocabulary().declared(), Attribute::declaration);
    }

    /** For a name that one of its terms has. */
    public Declaration declarationOf(Term term) {
        return requireNonNull(merged.vocabulary().find(term.key())).declaration();
    }

    /** The groups of {@code exclusive}. At most one term of each can hold. */
    public List<List<Term>> groups() {
        return Lists.map(merged.vocabulary().groups(), Conjunction::written);
    }

    public DocumentRules documents() {
        return merged.documents();
    }

    /** In order of id. */
    public List<MergedRule> rules() {
        return rules;
    }

    /** These never fire. But a set lacks a member only once every rule that adds it is ruled out, dropped or not. */
    public List<Dropped> dropped() {
        return dropped;
    }

    /**
     * The rules that beat one of {@link #rules} by {@code wins}. It fires only once the {@code when} of each is ruled out. A rule that
     * was dropped as redundant can be among them. They are found on demand, since a long ordered list has millions of such pairs.
     */
    public List<MergedRule> outranking(MergedRule rule) {
        return rule.isRanked() ? opposition().winnersOver(rule) : List.of();
    }

    private synchronized Opposition opposition() {
        if (opposition == null) {
            opposition = new Opposition();
        }
        return opposition;
    }

    /** Translates between whole rules and their alternatives, on which the evaluator's {@link Rankings} work. */
    private final class Opposition {
        private final Rankings rankings = new Rankings(merged);
        private final IdentityHashMap<MergedRule, List<Rule>> alternatives = new IdentityHashMap<>();
        private final IdentityHashMap<Rule, MergedRule> wholes = new IdentityHashMap<>();

        Opposition() {
            List<List<Rule>> parts = WholeRules.partsOf(merged.inForce());
            for (int at = 0; at < parts.size(); at++) {
                MergedRule whole = at < rules.size() ? rules.get(at) : joiner.whole(parts.get(at));
                alternatives.put(whole, parts.get(at));
                parts.get(at).forEach(part -> wholes.put(part, whole));
            }
        }

        List<MergedRule> winnersOver(MergedRule loser) {
            return requireNonNull(alternatives.get(loser)).stream()
                    .flatMap(part -> rankings.winnersOver(part).stream())
                    .sorted(Rule.ORDER)
                    .map(winner -> requireNonNull(wholes.get(winner)))
                    .filter(Collections.newSetFromMap(new IdentityHashMap<MergedRule, Boolean>())::add)
                    .toList();
        }
    }
}
