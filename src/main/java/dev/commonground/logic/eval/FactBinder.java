package dev.commonground.logic.eval;

import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Vocabulary;
import dev.commonground.text.Names;
import dev.commonground.text.Null;
import dev.commonground.text.UsageException;
import dev.commonground.value.BadValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the facts that a caller gives into atoms. */
public final class FactBinder {
    private static final Pattern COMMA = Pattern.compile("(?<!\\\\),");

    private final Vocabulary vocabulary;
    private final List<Condition> takenAsFalse;

    /** Takes whether a boolean input that is not given counts as false, instead of unknown. */
    public FactBinder(RuleSet rules, boolean absentIsFalse) {
        this(rules, absentIsFalse, attribute -> false);
    }

    /** The same, but it adds no fact that the evaluator presumes anyway. */
    public FactBinder(Evaluator evaluator, boolean absentIsFalse) {
        this(evaluator.rules(), absentIsFalse, evaluator::presumesFalse);
    }

    private FactBinder(RuleSet rules, boolean absentIsFalse, Predicate<Attribute> isPresumed) {
        vocabulary = rules.vocabulary();
        takenAsFalse = !absentIsFalse
                ? List.of()
                : vocabulary.attributes().stream()
                        .filter(attribute -> attribute.isBoolean()
                                && !rules.isDerived(attribute.index())
                                && !isPresumed.test(attribute))
                        .map(attribute -> attribute.is(0))
                        .toList();
    }

    /** Each value is read from its {@code toString()}. A set may also be a collection or an array. */
    public Conjunction of(Map<String, ?> given) {
        return completed(atomsOf(given));
    }

    /** The same, but it adds nothing for the attributes that are not given. */
    public Conjunction just(Map<String, ?> given) {
        return withoutClash(atomsOf(given));
    }

    private Conjunction atomsOf(Map<String, ?> given) {
        List<Condition> atoms = new ArrayList<>(given.size());
        for (Map.Entry<?, ?> fact : given.entrySet()) {
            if (!(fact.getKey() instanceof String name)) {
                throw new UsageException(
                        "a key of the facts is " + fact.getKey() + ", and not a String that names an attribute");
            }
            add(attribute(name), fact.getValue(), atoms);
        }
        return distinct(atoms);
    }

    /** Takes {@code name=value}, {@code name=[a,b]}, {@code name} and {@code not name}, between commas. {@code \,} is a comma in a name. */
    public Conjunction parse(String text) {
        List<Condition> atoms = new ArrayList<>();
        Deque<String> items = new ArrayDeque<>(List.of(COMMA.split(text, -1)));
        while (!items.isEmpty()) {
            String item = items.remove();
            String fact = unescaped(item);
            int equals = item.indexOf('=');
            if (equals >= 0 && vocabulary.find(fact) == null) {
                Attribute attribute = attribute(unescaped(item.substring(0, equals)));
                String value = Names.trim(item.substring(equals + 1));
                boolean isNull = value.equals("null")
                        && attribute.declaration().supply().hasFallback()
                        && !attribute.declaration().values().contains(value);
                if (!isNull) {
                    add(attribute, attribute.isMember() ? upToBracket(value, items) : unescaped(value), atoms);
                }
            } else if (!fact.isBlank()) {
                atoms.add(flag(fact));
            }
        }
        return completed(distinct(atoms));
    }

    private static String unescaped(String text) {
        return Names.trim(text.replace("\\,", ","));
    }

    private static String upToBracket(String start, Deque<String> items) {
        StringBuilder value = new StringBuilder(start);
        String last = start;
        while (start.startsWith("[") && !last.endsWith("]") && !items.isEmpty()) {
            last = Names.trim(items.remove());
            value.append(',').append(last);
        }
        return value.toString();
    }

    private Condition flag(String fact) {
        boolean negated = Names.isNegation(fact);
        Attribute attribute = attribute(negated ? fact.substring(4) : fact);
        if (!attribute.isBoolean()) {
            throw new UsageException("`" + attribute.name() + "` needs a value, such as `" + attribute.name() + "="
                    + Conjunction.of(List.of(attribute.is(attribute.isMember() ? 1 : 0)))
                            .asFacts()
                            .get(0)
                            .valueText() + "`");
        }
        if (negated && attribute.isOptional()) {
            throw new UsageException("`" + attribute.name() + "` is optional: write `" + attribute.name()
                    + "=false`, or leave it out if it is absent");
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

    private static void add(Attribute attribute, @Nullable Object value, List<Condition> atoms) {
        if (value == null || value == Null.VALUE) {
            if (attribute.declaration().supply().hasFallback()) {
                atoms.addAll(attribute.fallback());
                return;
            }
            throw new UsageException("the fact `" + attribute.name()
                    + "` is null; leave it out if it is unknown, or declare it with `default` or `optional`");
        }
        try {
            if (attribute.isMember()) {
                atoms.addAll(attribute.set().fact(members(attribute, value)));
            } else if (attribute.isListed()) {
                atoms.add(listed(attribute, value.toString()));
            } else if (value instanceof Collection || value.getClass().isArray()) {
                throw new UsageException("the fact `" + attribute.name() + "` is a list, but must be "
                        + attribute.declaration().type().withArticle());
            } else {
                atoms.add(attribute.at(attribute.declaration().type().textOf(value)));
            }
        } catch (BadValue bad) {
            throw new UsageException(
                    "the fact `" + attribute.name() + "`: " + bad.title() + "; "
                            + bad.advice().replaceFirst("\\.$", ""),
                    bad);
        }
    }

    private static Condition listed(Attribute attribute, String value) {
        int found = attribute.names().find(value);
        if (found < 0) {
            throw new UsageException(attribute.names().noSuch(value) + " (the values: "
                    + attribute.names().some() + ")");
        }
        return attribute.is(found);
    }

    /** As text, a set is its members between commas, perhaps in brackets. */
    public static List<String> members(Attribute attribute, Object value) {
        if (!(value instanceof Collection || value instanceof Object[])) {
            String text = Names.trim(value.toString());
            if (text.startsWith("[") != text.endsWith("]")) {
                throw new UsageException(
                        "the fact `" + attribute.name() + "` lacks a bracket; write a set as `[one,other]`");
            }
            return COMMA.splitAsStream(text.startsWith("[") ? text.substring(1, text.length() - 1) : text)
                    .map(FactBinder::unescaped)
                    .filter(member -> !member.isEmpty())
                    .toList();
        }
        List<String> members = new ArrayList<>();
        Collection<?> given = value instanceof Object[] array ? Arrays.asList(array) : (Collection<?>) value;
        for (Object member : given) {
            if (member == null) {
                throw new UsageException("a member of the fact `" + attribute.name() + "` is null");
            }
            members.add(member.toString());
        }
        return members;
    }

    private static Conjunction distinct(List<Condition> atoms) {
        Conjunction facts = Conjunction.of(atoms);
        for (int i = 1; i < facts.size(); i++) {
            if (facts.get(i).attributeIndex() == facts.get(i - 1).attributeIndex()) {
                throw new UsageException("the fact `" + facts.get(i).attribute().name() + "` is given twice");
            }
        }
        return facts;
    }

    private Conjunction completed(Conjunction given) {
        Conjunction facts = vocabulary.withFallbacks(given);
        return withoutClash(takenAsFalse.isEmpty() ? facts : facts.orElse(takenAsFalse));
    }

    private Conjunction withoutClash(Conjunction facts) {
        List<Condition> clash = vocabulary.clashIn(facts);
        if (!clash.isEmpty()) {
            throw new UsageException("the facts `" + clash.get(0) + "` and `" + clash.get(1) + "` exclude each other");
        }
        return facts;
    }
}
