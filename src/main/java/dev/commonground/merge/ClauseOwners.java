package dev.commonground.merge;

import static java.util.Objects.requireNonNull;

import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import dev.commonground.policy.Vocabulary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Which of the teams' rules each clause comes from. Equal clauses are one, credited to every owner. */
final class ClauseOwners {
    private final Vocabulary vocabulary;

    /** The owners of each clause. The first is a final rule if there is one, and else the first by id. */
    private final Map<Clause, List<Rule>> byClause = new LinkedHashMap<>();

    ClauseOwners(Vocabulary vocabulary, List<Rule> rules) {
        this.vocabulary = vocabulary;
        for (Rule rule : rules) {
            for (Clause clause : Clause.expand(rule)) {
                List<Rule> owners = byClause.computeIfAbsent(clause, unused -> new ArrayList<>(1));
                if (!rule.isSplit() || owners.stream().noneMatch(rule::isSameConclusionAs)) {
                    owners.add(
                            !owners.isEmpty()
                                            && rule.isFinal()
                                            && !owners.get(0).isFinal()
                                    ? 0
                                    : owners.size(),
                            rule);
                }
            }
        }
    }

    List<Clause> clauses() {
        return List.copyOf(byClause.keySet());
    }

    List<Rule> of(Clause clause) {
        return requireNonNull(byClause.get(clause));
    }

    Rule first(Clause clause) {
        return of(clause).get(0);
    }

    void inherit(Clause weaker, Clause original) {
        byClause.put(weaker, of(original));
    }

    Rule asRule(Clause clause) {
        List<Rule> owners = of(clause);
        List<Condition> when = new ArrayList<>();
        for (int atom : clause.body()) {
            when.add(vocabulary.atom(atom));
        }
        List<String> others = new ArrayList<>(0);
        owners.subList(1, owners.size()).forEach(owner -> others.add(owner.id()));
        return new Rule(
                owners.get(0).header().withForm(RuleHeader.Form.PLAIN),
                Conjunction.of(when),
                List.of(),
                owners.get(0).then(),
                others);
    }

    List<Rule> asRules(Collection<Clause> clauses) {
        return clauses.stream().map(this::asRule).toList();
    }
}
