package dev.commonground.source;

import dev.commonground.collect.Lists;
import dev.commonground.text.Names;
import dev.commonground.text.Null;
import dev.commonground.text.YamlText;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A condition, fact or conclusion as a person writes it.
 *
 * @param key the attribute's name, folded by {@link Names#fold}
 */
public record Term(String attribute, String key, Constraint constraint) {
    public static final String ANY_OF = "anyOf";

    public Term(String attribute, Constraint constraint) {
        this(attribute, Names.fold(attribute), constraint);
    }

    /** Reads {@code name} or {@code not name}. */
    public static Term flag(String text) {
        boolean negated = Names.isNegation(text);
        return new Term(negated ? Names.trim(text.substring(4)) : text, new Constraint.Truth(!negated));
    }

    /** Whether its name is {@code anyOf}, which is an attribute only if it is declared as one. */
    public boolean isNamedAnyOf() {
        return key.equals("anyof");
    }

    /** The values that it lists, in a {@code not} too; none if it is a range, a pattern or a combination. */
    public List<String> values() {
        if (constraint instanceof Constraint.Values listed) {
            return listed.values();
        } else if (constraint instanceof Constraint.Truth truth) {
            return List.of(String.valueOf(truth.value()));
        } else if (constraint instanceof Constraint.Literal literal) {
            return List.of(literal.text());
        }
        return constraint instanceof Constraint.Members set ? set.members() : List.of();
    }

    public boolean isAbsent() {
        return constraint instanceof Constraint.Absent;
    }

    /**
     * The value of a fact as one text. A set is such as {@code [docs, urgent]}, with a backslash before a member's own commas, and absent
     * is {@code null}.
     */
    public String valueText() {
        if (constraint instanceof Constraint.Members set) {
            return Lists.map(set.members(), member -> member.replace(",", "\\,"))
                    .toString();
        }
        return isAbsent() ? Null.VALUE.toString() : values().get(0);
    }

    /** The {@link #valueText} of each fact, by its attribute. An absent one is left out, as a caller would leave it out. */
    public static Map<String, String> valueTexts(List<Term> facts) {
        Map<String, String> texts = new LinkedHashMap<>();
        facts.stream().filter(fact -> !fact.isAbsent()).forEach(fact -> texts.put(fact.attribute(), fact.valueText()));
        return Collections.unmodifiableMap(texts);
    }

    public boolean isNegated() {
        return constraint instanceof Constraint.Values listed && listed.isNegated();
    }

    /** Such as <code>{env: prod, hotfix: true}</code>. */
    public static String toYaml(List<Term> terms) {
        return YamlText.flow(TermData.of(terms));
    }

    /** Such as {@code env = prod} or {@code not hotfix}. */
    @Override
    public String toString() {
        return TermWords.of(attribute, constraint);
    }
}
