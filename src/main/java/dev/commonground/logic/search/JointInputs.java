package dev.commonground.logic.search;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.Runs;
import dev.commonground.domain.Domain;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.MemberSet;
import dev.commonground.policy.Vocabulary;
import dev.commonground.source.Constraint;
import dev.commonground.source.Declaration;
import dev.commonground.source.Term;
import dev.commonground.text.Names;
import dev.commonground.value.BadValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The inputs of two policies as one joint vocabulary, so that one situation can be put to both. */
public final class JointInputs {
    private final List<IndexedRules> sides;
    private final Vocabulary joint;
    private final Map<String, String> obstacles = new HashMap<>();
    private final Map<Attribute, InputView> views = new HashMap<>();
    private final Map<Attribute, Runs> allowed = new HashMap<>();

    public JointInputs(IndexedRules before, IndexedRules after) {
        sides = List.of(before, after);
        Map<String, List<Attribute>> byKey = new TreeMap<>();
        for (IndexedRules side : sides) {
            side.vocabulary().declared().stream()
                    .filter(attribute -> !side.isDerived(attribute.index()))
                    .forEach(input -> byKey.computeIfAbsent(Names.fold(input.name()), key -> new ArrayList<>())
                            .add(input));
        }
        List<Declaration> declarations = new ArrayList<>();
        Map<String, Domain> domains = new HashMap<>();
        Map<String, List<String>> members = new HashMap<>();
        byKey.forEach((key, inputs) -> {
            try {
                CommonValues common = inputs.size() == 1
                        ? CommonValues.of(inputs.get(0))
                        : CommonValues.of(inputs.get(0), inputs.get(1));
                declarations.add(common.declaration());
                members.put(common.declaration().name(), common.members());
                Optional.ofNullable(common.domain())
                        .ifPresent(domain -> domains.put(common.declaration().name(), domain));
            } catch (BadValue apart) {
                obstacles.put(key, apart.title());
            }
        });
        joint = Vocabulary.of(declarations, domains, members);
    }

    IndexedRules side(int side) {
        return sides.get(side);
    }

    /**
     * The joint input for one side's input; for a set, its first member.
     *
     * @throws BadValue if the two sides cannot be given the same value for it
     */
    Attribute jointOf(Attribute input) {
        Attribute found = joint.find(input.name());
        if (found == null) {
            throw new BadValue("its input `" + input.name() + "` " + obstacles.get(Names.fold(input.name())), "");
        }
        return found;
    }

    InputView viewOf(Attribute input) {
        return views.computeIfAbsent(input, unused -> new InputView(jointOf(input), input));
    }

    /** The joint members that stand for one side's member. That member is present if any of them is. */
    List<Attribute> membersBehind(Attribute member) {
        MemberSet set = jointOf(member).set();
        Attribute named = set.find(member.set().nameOf(member));
        boolean isRest = member.set().isOpen()
                && member.equals(member.parts().get(member.parts().size() - 1));
        return (isRest ? set.members().stream() : Stream.ofNullable(named))
                .filter(each -> member.equals(member.set().find(set.nameOf(each))))
                .toList();
    }

    /** Whether a group of either side mentions a joint input, or a member of it. */
    public boolean isTied(Attribute shared) {
        return !tiedPartsOf(0, shared).isEmpty() || !tiedPartsOf(1, shared).isEmpty();
    }

    /** The side's own attributes for a joint input that are in some group: the input, or some of its members. */
    List<Attribute> tiedPartsOf(int side, Attribute shared) {
        Attribute own = side(side).vocabulary().groups().isEmpty() ? null : inputOf(side, shared);
        return own == null
                ? List.of()
                : own.parts().stream()
                        .filter(part -> side(side).vocabulary().isTied(part.index()))
                        .toList();
    }

    @Nullable
    Attribute inputOf(int side, Attribute shared) {
        Attribute own = side(side).vocabulary().find(shared.name());
        return own == null || side(side).isDerived(own.index()) ? null : own;
    }

    /**
     * The values of a joint input that both sides take.
     *
     * @throws BadValue if there are none
     */
    Runs allowed(Attribute shared) {
        Runs values = allowed.computeIfAbsent(
                shared,
                unused -> IntStream.range(0, shared.isMember() ? 0 : sides.size())
                        .mapToObj(side -> inputOf(side, shared))
                        .filter(Objects::nonNull)
                        .map(own -> viewOf(own).known())
                        .reduce(Runs.of(0, shared.size()), Runs::and));
        if (values.isEmpty()) {
            throw new BadValue("its input `" + shared.name() + "` has none of the values that it had", "");
        }
        return values;
    }

    /** Joint facts as a caller would give them to one side, 0 for the earlier and 1 for the later. */
    public Map<String, Object> factsFor(int side, Conjunction facts) {
        Map<String, Object> given = new LinkedHashMap<>();
        for (Term fact : facts.asFacts()) {
            if (!fact.isAbsent() && inputOf(side, requireNonNull(joint.find(fact.key()))) != null) {
                given.put(
                        fact.attribute(),
                        fact.constraint() instanceof Constraint.Members ? fact.values() : fact.valueText());
            }
        }
        return given;
    }
}
