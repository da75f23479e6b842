package dev.commonground.logic.eval;

import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Vocabulary;
import dev.commonground.text.Names;
import dev.commonground.text.UsageException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the facts that a caller gives into atoms. */
public final class FactBinder {
    private final Vocabulary vocabulary;
    private final List<Condition> defaults;

    /** A boolean input that is not given is unknown, or else taken as false. */
    public FactBinder(RuleSet rules, boolean absentIsFalse) {
        vocabulary = rules.vocabulary();
        defaults = !absentIsFalse
                ? List.of()
                : vocabulary.attributes().stream()
                        .filter(attribute -> attribute.isBoolean() && !rules.isDerived(attribute.index()))
                        .map(attribute -> attribute.is(0))
                        .toList();
    }

    /** Values count as the text that they print. */
    public Conjunction of(Map<String, ?> given) {
        List<Condition> atoms = new ArrayList<>(given.size());
        for (Map.Entry<?, ?> fact : given.entrySet()) {
            if (!(fact.getKey() instanceof String name)) {
                throw new UsageException(
                        "a key of the facts is " + fact.getKey() + ", and not a String that names an attribute");
            }
            atoms.add(atom(attribute(name), fact.getValue()));
        }
        return checked(atoms);
    }

    /** Takes {@code name=value}, {@code name} and {@code not name}, between commas. {@code \,} is a comma in a name. */
    public Conjunction parse(String text) {
        List<Condition> atoms = new ArrayList<>();
        for (String item : text.split("(?<!\\\\),", -1)) {
            if (!item.isBlank()) {
                atoms.add(parseOne(Names.trim(item.replace("\\,", ","))));
            }
        }
        return checked(atoms);
    }

    private Condition parseOne(String fact) {
        int equals = fact.indexOf('=');
        if (equals >= 0 && vocabulary.find(fact) == null) {
            return atom(attribute(fact.substring(0, equals)), fact.substring(equals + 1));
        }
        boolean negated = Names.isNegation(fact);
        Attribute attribute = attribute(negated ? fact.substring(4) : fact);
        if (!attribute.isBoolean()) {
            throw new UsageException("`" + attribute.name() + "` needs a value, such as `" + attribute.name() + "="
                    + attribute.values().get(0) + "`");
        }
        return attribute.is(negated ? 0 : 1);
    }

    public Attribute attribute(String name) {
        Attribute attribute = vocabulary.find(name);
        if (attribute == null) {
            throw new UsageException(vocabulary.noSuchAttribute(name));
        }
        return attribute;
    }

    private static Condition atom(Attribute attribute, @Nullable Object value) {
        if (value == null) {
            throw new UsageException("the fact `" + attribute.name() + "` is null; leave it out if it is unknown");
        }
        int found = attribute.find(value.toString());
        if (found < 0) {
            throw new UsageException(
                    attribute.noSuchValue(value.toString()) + " (the values: " + attribute.someValues() + ")");
        }
        return attribute.is(found);
    }

    private Conjunction checked(List<Condition> atoms) {
        Conjunction facts = Conjunction.of(atoms);
        for (int i = 1; i < facts.size(); i++) {
            if (facts.get(i).attributeIndex() == facts.get(i - 1).attributeIndex()) {
                throw new UsageException("the fact `" + facts.get(i).attribute().name() + "` is given twice");
            }
        }
        if (!defaults.isEmpty()) {
            for (Condition absent : defaults) {
                if (facts.on(absent.attributeIndex()) == null) {
                    atoms.add(absent);
                }
            }
            facts = Conjunction.of(atoms);
        }
        List<Condition> clash = vocabulary.clashIn(facts);
        if (!clash.isEmpty()) {
            throw new UsageException("the facts `" + clash.get(0) + "` and `" + clash.get(1) + "` exclude each other");
        }
        return facts;
    }
}
