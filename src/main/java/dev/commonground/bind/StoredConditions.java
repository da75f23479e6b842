package dev.commonground.bind;

import dev.commonground.collect.Runs;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.domain.Glob;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Vocabulary;
import dev.commonground.source.Constraint;
import dev.commonground.source.Declaration;
import dev.commonground.source.ParsedFile;
import dev.commonground.source.Place;
import dev.commonground.source.SourceFile;
import dev.commonground.source.Term;
import dev.commonground.source.Terms;
import dev.commonground.value.Types;
import dev.commonground.value.ValueType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Conditions that a baseline recorded for an earlier state of the policy. They are bound in a vocabulary of their own, with no bounds and
 * no lists of values, so that they keep their meaning after a declaration has changed.
 */
public final class StoredConditions {
    public static final SourceFile SOURCE = SourceFile.named("stored conditions");

    private final Vocabulary vocabulary;
    private final Map<String, List<Conjunction>> alternatives = new HashMap<>();

    /** Takes texts that {@link #write} has made, each with its terms. */
    public StoredConditions(Map<String, Terms> parsed, Vocabulary today) {
        Map<String, Declaration> declarations = new LinkedHashMap<>();
        for (Terms terms : parsed.values()) {
            terms.asList()
                    .forEach(term ->
                            declarations.computeIfAbsent(term.key(), unused -> widened(term.attribute(), today)));
        }
        FileBinding declaring = new FileBinding(
                new ParsedFile(
                        List.copyOf(declarations.values()),
                        List.of(),
                        List.of(),
                        new ParsedFile.Losses(Set.of(), false, false)),
                new FileProblems(SOURCE));
        vocabulary = VocabularyBinder.join(
                List.of(declaring),
                name -> false,
                uses -> parsed.values().forEach(terms -> uses.add(terms, Uses.Role.CONDITION, SOURCE)));
        if (declaring.problems().isWhole()) {
            parsed.forEach(this::bind);
        }
    }

    private static Declaration widened(String name, Vocabulary today) {
        Attribute attribute = today.find(name);
        ValueType type =
                attribute == null ? Types.TEXT : attribute.declaration().type();
        boolean isOptional = attribute != null && attribute.isOptional();
        return Declaration.of(name, type.wider(), List.of(), Place.startOf(SOURCE))
                .with(isOptional ? Declaration.Supply.OPTIONAL : Declaration.Supply.NONE);
    }

    private void bind(String text, Terms terms) {
        FileProblems problems = new FileProblems(SOURCE);
        ConditionBinder.Bound bound = ConditionBinder.forMergedPolicy(
                        new TermBinder(vocabulary, problems, name -> false))
                .bind(terms, List.of(), Place.startOf(SOURCE));
        if (problems.isWhole()) {
            alternatives.put(text, bound.alternatives());
        }
    }

    /** The conditions as YAML. A list's values are named one by one, never with {@code not}, so that a value declared later is not included. */
    public static String write(Conjunction conditions) {
        List<Term> terms = new ArrayList<>(conditions.written());
        for (Condition condition : conditions) {
            Attribute attribute = condition.attribute();
            Runs present = condition.values().and(attribute.presentValues());
            if (attribute.declaration().type() == Types.LIST && !present.isEmpty()) {
                Constraint values = new Constraint.Values(
                        Arrays.stream(present.toArray())
                                .mapToObj(attribute.names()::get)
                                .map(Glob::escape)
                                .toList(),
                        false);
                Constraint whole = condition.allows(attribute.absent())
                        ? new Constraint.Any(List.of(values, new Constraint.Exists(false)))
                        : values;
                terms.replaceAll(
                        term -> term.attribute().equals(attribute.name()) ? new Term(attribute.name(), whole) : term);
            }
        }
        return Term.toYaml(terms);
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    /** The alternatives of a stored text. None if it is unknown, or no longer fits the types of its attributes. */
    public List<Conjunction> alternativesOf(String text) {
        return alternatives.getOrDefault(text, List.of());
    }
}
