package dev.commonground.source;

import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import dev.commonground.text.YamlText;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A condition, fact or conclusion as a person writes it.
 *
 * @param key the attribute's name as it is compared
 */
public record Term(String attribute, String key, Constraint constraint) {
    private static final int MOST_VALUES = 12;

    public Term(String attribute, Constraint constraint) {
        this(attribute, Names.fold(attribute), constraint);
    }

    /** The values that are named, in a {@code not} too. */
    public List<String> values() {
        return constraint instanceof Constraint.Values listed
                ? listed.values()
                : List.of(String.valueOf(((Constraint.Truth) constraint).value()));
    }

    public boolean isNegated() {
        return constraint instanceof Constraint.Values listed && listed.isNegated();
    }

    /** As an entry of a map, such as {@code env: [dev, staging]}. */
    public String toYaml() {
        String listed = constraint instanceof Constraint.Truth truth
                ? String.valueOf(truth.value())
                : values().size() == 1 ? YamlText.text(values().get(0)) : YamlText.list(values());
        return YamlText.text(attribute) + ": " + (isNegated() ? "{not: " + listed + "}" : listed);
    }

    /** Such as <code>{env: prod, hotfix: true}</code>. */
    public static String toYaml(List<Term> terms) {
        return terms.stream().map(Term::toYaml).collect(Collectors.joining(", ", "{", "}"));
    }

    /** Such as {@code env = prod} or {@code not hotfix}. */
    @Override
    public String toString() {
        if (constraint instanceof Constraint.Truth truth) {
            return truth.value() ? attribute : "not " + attribute;
        }
        if (values().size() == 1 && !isNegated()) {
            return attribute + " = " + values().get(0);
        }
        return attribute + (isNegated() ? " not in [" : " in [") + Phrases.some(values(), MOST_VALUES, ", ") + "]";
    }
}
