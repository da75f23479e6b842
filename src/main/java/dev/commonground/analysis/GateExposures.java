package dev.commonground.analysis;

import dev.commonground.policy.Attribute;
import dev.commonground.policy.Authorship;
import dev.commonground.policy.Gate;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Rule;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the gates that another team can influence, through anything that they rest on and that does not say who may decide it. */
public final class GateExposures {
    /**
     * The influence of one other team on one gate.
     *
     * @param isRedeclaration whether the team declares an attribute of the gate's that a table declares too
     */
    public record Exposure(Gate gate, Exposures.Influence influence, boolean isRedeclaration) {}

    private final Policy policy;
    private final Authorship authorship;
    private final Map<Attribute, List<Rule>> concluding;

    private GateExposures(Policy policy) {
        this.policy = policy;
        authorship = policy.authorship();
        concluding = policy.rules().stream()
                .collect(Collectors.groupingBy(rule -> rule.then().attribute().declared()));
    }

    /** One for each gate, attribute and team. */
    static List<Exposure> find(Policy policy, Supplier<List<Redeclarations.Redeclaration>> redeclarations) {
        if (policy.documents().gates().isEmpty()) {
            return List.of();
        }
        GateExposures search = new GateExposures(policy);
        List<Redeclarations.Redeclaration> redeclared = redeclarations.get();
        Map<List<Object>, Exposure> found = new LinkedHashMap<>();
        for (Gate gate : policy.documents().gates()) {
            for (Attribute attribute : search.restsOn(gate)) {
                search.exposures(gate, attribute, redeclared)
                        .filter(exposure -> !exposure.influence()
                                .author()
                                .is(policy.authorship().of(gate)))
                        .forEach(exposure -> found.putIfAbsent(
                                List.of(
                                        gate.id(),
                                        attribute,
                                        exposure.influence().author()),
                                exposure));
            }
        }
        return List.copyOf(found.values());
    }

    /** The attributes that it tests, all that the rules for those test, and all that groups tie to any of them. */
    private Set<Attribute> restsOn(Gate gate) {
        Set<Attribute> reached = new LinkedHashSet<>();
        Deque<Attribute> open = new ArrayDeque<>(gate.attributes());
        while (!open.isEmpty()) {
            Attribute attribute = open.remove().declared();
            if (reached.add(attribute)) {
                concluding
                        .getOrDefault(attribute, List.of())
                        .forEach(rule -> rule.when().forEach(condition -> open.add(condition.attribute())));
                attribute
                        .parts()
                        .forEach(part -> open.addAll(policy.vocabulary().tiedTo(part.index())));
            }
        }
        return reached;
    }

    private Stream<Exposure> exposures(Gate gate, Attribute attribute, List<Redeclarations.Redeclaration> redeclared) {
        Stream<Exposure> byDeclaration = redeclared.stream()
                .filter(change -> change.attribute().equals(attribute))
                .map(change -> new Exposure(
                        gate,
                        new Exposures.Influence(
                                attribute,
                                change.by().author(),
                                null,
                                change.by().place()),
                        true));
        if (attribute.declaration().contract().isGuarded()) {
            return byDeclaration;
        }
        Stream<Exposures.Influence> byRule = concluding.getOrDefault(attribute, List.of()).stream()
                .map(rule -> new Exposures.Influence(attribute, authorship.of(rule), rule, rule.place()));
        Stream<Exposures.Influence> byGroup = authorship.ties().stream()
                .filter(tie -> tie.attribute().equals(attribute))
                .map(tie -> new Exposures.Influence(attribute, tie.author(), null, tie.place()));
        return Stream.concat(
                Stream.concat(byRule, byGroup).map(influence -> new Exposure(gate, influence, false)), byDeclaration);
    }
}
