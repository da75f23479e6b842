package dev.commonground.bind;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Vocabulary;
import dev.commonground.source.Declaration;
import dev.commonground.source.Place;
import dev.commonground.value.BadValue;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Refuses a default that its attribute cannot have, and defaults that exclude each other. */
final class Defaults {
    private Defaults() {}

    /** Builds the vocabulary. An attribute whose default is refused has none in it, so that binding can go on. */
    static Vocabulary checked(
            Collection<Declaration> declarations,
            Function<Collection<Declaration>, Vocabulary> build,
            Function<Declaration, FileProblems> problemsOf) {
        Vocabulary vocabulary = build.apply(declarations);
        Set<String> refused = new HashSet<>();
        for (Attribute attribute : vocabulary.declared()) {
            try {
                attribute.fallback();
            } catch (BadValue bad) {
                Declaration declared = attribute.declaration();
                problemsOf.apply(declared).refuse(declared.place(), "the default " + bad.title(), bad.advice());
                refused.add(declared.name());
            }
        }
        return refused.isEmpty()
                ? vocabulary
                : build.apply(declarations.stream()
                        .map(declared ->
                                refused.contains(declared.name()) ? declared.with(Declaration.Supply.NONE) : declared)
                        .toList());
    }

    static void refuseClash(Vocabulary vocabulary, Function<Declaration, FileProblems> problemsOf) {
        List<Condition> clash = vocabulary.clashIn(vocabulary.withFallbacks(Conjunction.ALWAYS));
        if (!clash.isEmpty()) {
            Declaration declared = clash.get(0).attribute().declaration();
            Place group =
                    vocabulary.placesOf(vocabulary.groupsBetween(clash).get(0)).get(0);
            problemsOf
                    .apply(declared)
                    .refuse(
                            declared.place(),
                            "with no facts given, `" + clash.get(0) + "` and `" + clash.get(1)
                                    + "` hold, which exclude each other by an entry of `exclusive` in " + group.brief(),
                            "correct that entry, or the `default` or `optional` of one of the two.");
        }
    }
}
