package dev.commonground.document;

import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.source.Term;
import dev.commonground.value.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a document says about one input, in one situation.
 *
 * @param atoms empty if the fact is unknown
 * @param at the value or, if there is none or there are several, where the first path leads
 * @param values the nodes that gave the value or the members; empty for a default, absent, or an unknown fact
 * @param entry the entry of {@code each} from whose item it was read; empty if none
 */
record Reading(
        List<Condition> atoms,
        Location at,
        List<Location> values,
        @Nullable Misfit misfit,
        String entry) {
    /** The node that makes a condition on the attribute hold or fail: for a set, that of the member in question if it has one. */
    Location locate(Condition condition) {
        Attribute member = condition.attribute();
        return values.stream()
                .filter(value -> member.isMember()
                        && member.equals(member.set().find(value.node().text(Types.SET))))
                .findFirst()
                .orElse(at);
    }

    /** The fact, which must be known. */
    Term fact() {
        return Conjunction.of(atoms).asFacts().get(0);
    }
}
