package dev.commonground.logic.search;

import dev.commonground.policy.Attribute;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The attributes upstream of a question: those that its conditions depend on, through rules and {@code exclusive}. */
public final class UpstreamAttributes {
    private final IndexedRules rules;
    private final Set<Attribute> roots;
    private final Set<Attribute> attributes = new LinkedHashSet<>();

    UpstreamAttributes(IndexedRules rules, Set<Attribute> roots) {
        this.rules = rules;
        this.roots = roots;
        Deque<Attribute> open = new ArrayDeque<>(roots);
        while (!open.isEmpty()) {
            Attribute attribute = open.remove();
            if (attributes.add(attribute)) {
                open.addAll(rules.vocabulary().tiedTo(attribute.index()));
                for (int rule : rules.byAttribute().all(attribute.index())) {
                    if (rules.isLive(rule)) {
                        open.addAll(rootsOf(rules, List.of(rules.get(rule))));
                    }
                }
            }
        }
    }

    /** The attributes in the rules' conditions that depend on any other. */
    static Set<Attribute> rootsOf(IndexedRules rules, List<Rule> asked) {
        Set<Attribute> roots = new LinkedHashSet<>();
        for (Rule rule : asked) {
            rule.forEachCondition(condition -> {
                if (rules.isDerived(condition) || rules.vocabulary().isTied(condition.attributeIndex())) {
                    roots.add(condition.attribute());
                }
            });
        }
        return roots;
    }

    boolean hasRoots(Set<Attribute> other) {
        return roots.equals(other);
    }

    /** Never true of an input that stands alone, about which nothing can go wrong. */
    public boolean contains(Attribute attribute) {
        return attributes.contains(attribute);
    }

    boolean isConsistentOn(Conjunction situation, Prover prover) {
        prover.assume(situation);
        for (Attribute attribute : attributes) {
            if (rules.isDerived(attribute.index()) && prover.settle(attribute).isContradictory(attribute)) {
                return false;
            }
        }
        return true;
    }
}
