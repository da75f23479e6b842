package dev.commonground.document;

import dev.commonground.collect.Lists;
import dev.commonground.logic.eval.Evaluator;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.DocumentRules;
import dev.commonground.policy.Gate;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Rule;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Puts documents to the gates of a merged policy. Thread-safe. */
public final class Enforcer {
    /** Of one gate in one document. */
    public static final int MOST_VIOLATIONS = 1_000;

    private static final int MOST_REMEMBERED = 1_000;

    /**
     * What the gates say about one document.
     *
     * @param violations by gate, and then in the order of the document's items
     * @param applied the gates whose {@code when} is not failed in some situation
     * @param cutShort the gates that have more violations than are listed
     */
    public record Judgement(List<Violation> violations, Set<String> applied, Set<String> cutShort) {}

    private final Evaluator evaluator;
    private final DocumentRules rules;
    private final Situations situations;
    private final Culprits culprits;
    private final Map<String, Rule> byId = new HashMap<>();

    /** The causes by gate, for the gates that apply. Real documents repeat a few combinations of cells over and over. */
    private final Map<Conjunction, Map<String, List<Cause>>> remembered = new ConcurrentHashMap<>();

    /** The evaluator must be one of the same policy that presumes nothing. */
    public Enforcer(MergedRules merged, Evaluator evaluator) {
        this.evaluator = evaluator;
        rules = merged.documents();
        situations = new Situations(evaluator.rules(), rules);
        culprits = new Culprits(evaluator.rules());
        Stream.concat(merged.rules().stream(), merged.droppedRules().stream())
                .forEach(rule -> byId.putIfAbsent(rule.id(), rule));
    }

    public List<Gate> gates() {
        return rules.gates();
    }

    public Situations situations() {
        return situations;
    }

    /**
     * Judges a document.
     *
     * @throws BadValue if it is no map, or is past a limit
     */
    public Judgement judge(Document document) {
        Map<String, Map<List<Object>, Violation>> byGate = new TreeMap<>();
        Set<String> cutShort = new TreeSet<>();
        situations.forEach(document, Situations.MOST, situation -> {
            Map<String, List<Cause>> causes = causesIn(situation.facts());
            for (Gate gate : rules.gates()) {
                List<Cause> own = causes.get(gate.id());
                if (own != null && !cutShort.contains(gate.id())) {
                    Map<List<Object>, Violation> found = byGate.computeIfAbsent(gate.id(), id -> new LinkedHashMap<>());
                    for (Cause cause : own) {
                        ViolationWording wording = new ViolationWording(gate, cause, situation);
                        if (found.size() < MOST_VIOLATIONS) {
                            found.computeIfAbsent(wording.key(), key -> wording.in(document, rules));
                        } else if (!found.containsKey(wording.key())) {
                            cutShort.add(gate.id());
                        }
                    }
                }
            }
        });
        return new Judgement(
                byGate.values().stream()
                        .flatMap(found -> found.values().stream())
                        .toList(),
                byGate.keySet(),
                cutShort);
    }

    private Map<String, List<Cause>> causesIn(Conjunction facts) {
        Map<String, List<Cause>> causes = remembered.get(facts);
        if (causes == null) {
            causes = new HashMap<>();
            GateTrial trial = new GateTrial(evaluator.rules(), evaluator.evaluate(facts), culprits, byId);
            for (Gate gate : rules.gates()) {
                if (trial.applies(gate)) {
                    causes.put(gate.id(), trial.causes(gate));
                }
            }
            if (remembered.size() >= MOST_REMEMBERED) {
                remembered.clear();
            }
            // The key keeps only the cells, since a fact holds a text of the document, which may be long.
            remembered.put(
                    Conjunction.of(
                            Lists.map(facts.asList(), fact -> fact.attribute().is(fact.value()))),
                    causes);
        }
        return causes;
    }
}
