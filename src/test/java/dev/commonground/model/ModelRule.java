package dev.commonground.model;

import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A rule of the model. Conditions map an attribute to the values it may have. */
public record ModelRule(
        String id,
        Map<String, Set<String>> when,
        List<Map<String, Set<String>>> unless,
        Atom then,
        boolean isFinal,
        List<String> yieldsTo) {

    public static ModelRule of(Rule rule) {
        return new ModelRule(
                rule.id(),
                conditions(rule.when()),
                rule.unless().stream().map(entry -> conditions(entry.when())).toList(),
                Atom.of(rule.then()),
                rule.isFinal(),
                List.of());
    }

    public static List<ModelRule> all(List<Rule> rules) {
        return rules.stream().map(ModelRule::of).toList();
    }

    static Map<String, Set<String>> conditions(Conjunction conjunction) {
        Map<String, Set<String>> conditions = new TreeMap<>();
        conjunction.forEach(condition -> conditions.put(
                condition.attribute().name(),
                condition.atoms().stream()
                        .map(atom -> atom.asFact().valueText())
                        .collect(Collectors.toSet())));
        return conditions;
    }

    static List<Atom> atoms(Map<String, Set<String>> conditions) {
        return conditions.entrySet().stream()
                .flatMap(entry -> entry.getValue().stream().map(value -> new Atom(entry.getKey(), value)))
                .toList();
    }

    static boolean ensures(Map<String, Set<String>> conditions, Map<String, Set<String>> wanted) {
        return wanted.keySet().stream()
                .allMatch(
                        name -> conditions.containsKey(name) && wanted.get(name).containsAll(conditions.get(name)));
    }

    public String team() {
        return id.substring(0, id.indexOf('/'));
    }

    boolean yieldsTo(ModelRule other) {
        return yieldsTo.contains(other.id) || yieldsTo.contains(other.team() + "/*");
    }

    ModelRule withUnless(List<Map<String, Set<String>>> entries) {
        return new ModelRule(id, when, entries, then, isFinal, yieldsTo);
    }

    public ModelRule withYields(List<String> targets) {
        return new ModelRule(id, when, unless, then, isFinal, targets);
    }
}
