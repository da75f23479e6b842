package dev.commonground.logic.search;

import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import java.util.List;
import java.util.stream.Stream;

/**
 * Facts that lead to some conclusion. Along a chain of rules they grow without bound, so long ones share a list.
 *
 * @param shared how many facts, from the start of {@code pool}, belong to it too, except on the attributes that it lists itself
 */
public record Witness(Conjunction listed, List<Condition> pool, int shared) {
    Witness(Conjunction facts) {
        this(facts, List.of(), 0);
    }

    Conjunction facts() {
        return shared == 0
                ? listed
                : Conjunction.of(Stream.concat(
                                listed.asList().stream(),
                                pool.stream().limit(shared).filter(fact -> listed.on(fact.attribute()) == null))
                        .toList());
    }
}
