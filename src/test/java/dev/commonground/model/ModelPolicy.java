package dev.commonground.model;

import dev.commonground.policy.Policy;
import dev.commonground.read.InputFile;
import dev.commonground.testing.Policies;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A policy, and what it means, with no thought for speed and no code of the product. */
public record ModelPolicy(
        Map<String, List<String>> attributes, List<Map<String, Set<String>>> groups, List<ModelRule> rules) {

    public static ModelPolicy of(Policy policy) {
        Map<String, List<String>> attributes = new TreeMap<>();
        policy.vocabulary()
                .attributes()
                .forEach(attribute ->
                        attributes.put(attribute.name(), attribute.declaration().values()));
        return new ModelPolicy(
                attributes,
                policy.vocabulary().groups().stream().map(ModelRule::conditions).toList(),
                ModelRule.all(policy.rules()));
    }

    public ModelPolicy withRules(List<ModelRule> others) {
        return new ModelPolicy(attributes, groups, others);
    }

    public boolean excludes(Atom a, Atom b) {
        if (a.attribute().equals(b.attribute())) {
            return !a.equals(b);
        }
        return groups.stream()
                .anyMatch(group -> group.getOrDefault(a.attribute(), Set.of()).contains(a.value())
                        && group.getOrDefault(b.attribute(), Set.of()).contains(b.value()));
    }

    public boolean isExcluded(Atom atom, Set<Atom> known) {
        return known.stream().anyMatch(other -> excludes(atom, other));
    }

    public boolean isContradictory(Set<Atom> known) {
        return known.stream().anyMatch(atom -> isExcluded(atom, known));
    }

    public List<Atom> atoms(String attribute) {
        return attributes.get(attribute).stream()
                .map(value -> new Atom(attribute, value))
                .toList();
    }

    public List<String> inputs() {
        return attributes.keySet().stream()
                .filter(name ->
                        rules.stream().noneMatch(rule -> rule.then().attribute().equals(name)))
                .toList();
    }

    public List<Set<Atom>> situations() {
        return assignments(inputs());
    }

    /** Every way to give values to some of the attributes, none excluding another. */
    List<Set<Atom>> assignments(Collection<String> names) {
        List<Set<Atom>> all = new ArrayList<>(List.of(Set.of()));
        for (String name : names) {
            for (Set<Atom> earlier : List.copyOf(all)) {
                for (Atom atom : atoms(name)) {
                    if (!isExcluded(atom, earlier)) {
                        all.add(Stream.concat(earlier.stream(), Stream.of(atom)).collect(Collectors.toSet()));
                    }
                }
            }
        }
        return all;
    }

    public boolean holds(Map<String, Set<String>> conditions, Set<Atom> known) {
        return holds(conditions, known, Map.of());
    }

    boolean holds(Map<String, Set<String>> conditions, Set<Atom> known, Map<String, Set<String>> assumed) {
        return conditions.keySet().stream()
                .allMatch(name -> conditions.get(name).stream().anyMatch(value -> known.contains(new Atom(name, value)))
                        || (assumed.containsKey(name) && conditions.get(name).containsAll(assumed.get(name))));
    }

    boolean isRuledOut(Map<String, Set<String>> entry, Set<Atom> known, Map<String, Set<String>> assumed) {
        return entry.keySet().stream()
                .anyMatch(name -> entry.get(name).stream()
                        .allMatch(value -> isExcluded(new Atom(name, value), known)
                                || (assumed.containsKey(name)
                                        && !assumed.get(name).contains(value))));
    }

    public boolean fires(ModelRule rule, Set<Atom> known) {
        return holds(rule.when(), known)
                && rule.unless().stream().allMatch(entry -> isRuledOut(entry, known, Map.of()));
    }

    public Set<Atom> chain(List<ModelRule> applied, Set<Atom> facts) {
        return chain(applied, facts, Map.of(), List.of());
    }

    /** Chains from facts and assumed conditions, taking as ruled out whatever one of the waived entries covers. */
    Set<Atom> chain(
            List<ModelRule> applied,
            Set<Atom> facts,
            Map<String, Set<String>> assumed,
            List<Map<String, Set<String>>> waived) {
        Set<Atom> known = new TreeSet<>(facts);
        ModelRule.atoms(assumed).stream()
                .filter(atom -> assumed.get(atom.attribute()).size() == 1)
                .forEach(known::add);
        for (int size = -1; size < known.size(); ) {
            size = known.size();
            for (ModelRule rule : applied) {
                if (holds(rule.when(), known, assumed)
                        && rule.unless().stream()
                                .allMatch(entry -> isRuledOut(entry, known, assumed)
                                        || waived.stream().anyMatch(own -> ModelRule.ensures(entry, own)))) {
                    known.add(rule.then());
                }
            }
        }
        return known;
    }

    public boolean isRedundant(ModelRule rule, List<ModelRule> merged) {
        List<ModelRule> others =
                merged.stream().filter(other -> !other.equals(rule)).toList();
        return chain(others, Set.of(), rule.when(), rule.unless()).contains(rule.then());
    }

    public boolean areOpposed(ModelRule a, ModelRule b) {
        return excludes(a.then(), b.then())
                && a.when().keySet().stream()
                        .noneMatch(name -> b.when().containsKey(name)
                                && Collections.disjoint(
                                        a.when().get(name), b.when().get(name)));
    }

    public boolean isCyclic() {
        return rules.stream()
                .anyMatch(rule -> reachable(rule.then(), this::needs).contains(rule.then()));
    }

    List<Atom> needs(Atom atom) {
        return rules.stream()
                .filter(rule -> rule.then().equals(atom))
                .flatMap(rule -> ModelRule.atoms(rule.when()).stream())
                .toList();
    }

    /** What one or more steps lead to. */
    static <T> Set<T> reachable(T start, Function<T, Collection<T>> step) {
        Set<T> found = new HashSet<>(step.apply(start));
        for (int size = -1; size < found.size(); ) {
            size = found.size();
            List.copyOf(found).forEach(item -> found.addAll(step.apply(item)));
        }
        return found;
    }

    /** The policy as files: the vocabulary, and one for each rule. */
    public List<InputFile> files() {
        List<String> texts = new ArrayList<>(List.of("vocabulary.yaml", vocabularyText()));
        rules.forEach(rule -> texts.addAll(List.of(rule.id() + ".yaml", "rules: [" + text(rule) + "]")));
        return Policies.files(texts.toArray(new String[0]));
    }

    public String vocabularyText() {
        return "attributes: "
                + attributes.toString().replace("[false, true]", "boolean").replace("=", ": ") + "\nexclusive: "
                + groups.toString().replace("=", ": ") + "\n";
    }

    public static String text(ModelRule rule) {
        return "{id: " + rule.id().substring(rule.id().indexOf('/') + 1) + ", when: "
                + rule.when().toString().replace("=", ": ") + ", then: {"
                + rule.then().toString().replace("=", ": ") + "}" + (rule.isFinal() ? ", final: true" : "")
                + (rule.yieldsTo().isEmpty() ? "" : ", yieldsTo: " + rule.yieldsTo()) + "}";
    }

    @Override
    public String toString() {
        return vocabularyText()
                + rules.stream().map(rule -> rule.team() + ": " + text(rule)).collect(Collectors.joining("\n"));
    }
}
