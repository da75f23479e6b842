package dev.commonground.analysis;

import dev.commonground.policy.Attribute;
import dev.commonground.policy.Authorship;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Gate;
import dev.commonground.policy.Guarantee;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Rule;
import dev.commonground.source.Place;
import java.util.ArrayList;
import java.util.List;

/** What teams have said that they rely on. */
public final class Promises {
    /** The key that says so. */
    public enum Kind {
        GUARANTEE,
        GATE,
        FINAL,
        REQUIRED
    }

    /**
     * A guarantee, a gate, a final rule or a required attribute.
     *
     * @param name the id of a guarantee, a gate or a rule, or the name of an attribute
     * @param when the alternatives in which it holds
     */
    public record Promise(Kind kind, String name, Authorship.Author author, Place place, List<Conjunction> when) {}

    private Promises() {}

    public static List<Promise> of(Policy policy) {
        Authorship authorship = policy.authorship();
        List<Promise> promises = new ArrayList<>();
        for (Guarantee guarantee : policy.guarantees()) {
            Authorship.Author author = authorship.of(guarantee.place().source(), guarantee.team());
            promises.add(new Promise(Kind.GUARANTEE, guarantee.id(), author, guarantee.place(), guarantee.when()));
        }
        for (Gate gate : policy.documents().gates()) {
            promises.add(new Promise(
                    Kind.GATE,
                    gate.id(),
                    authorship.of(gate),
                    gate.demand().place(),
                    gate.demand().when()));
        }
        for (Rule rule : policy.rules()) {
            if (rule.isFinal()) {
                promises.add(
                        new Promise(Kind.FINAL, rule.id(), authorship.of(rule), rule.place(), List.of(rule.when())));
            }
        }
        for (Attribute attribute : policy.vocabulary().declared()) {
            if (Completeness.isRequired(attribute)) {
                authorship
                        .declarationsOf(attribute)
                        .forEach(declared -> promises.add(new Promise(
                                Kind.REQUIRED,
                                attribute.name(),
                                declared.author(),
                                declared.place(),
                                List.of(Conjunction.ALWAYS))));
            }
        }
        return promises;
    }
}
