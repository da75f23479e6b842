package dev.commonground.yaml;

import dev.commonground.policy.Attribute;
import dev.commonground.policy.Check;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Finding;
import dev.commonground.policy.Names;
import dev.commonground.policy.Phrases;
import dev.commonground.policy.Snippets;
import dev.commonground.policy.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Joins the declarations of all files into one vocabulary. */
final class VocabularyBinder {
    private VocabularyBinder() {}

    /** @param isExcused says of a folded name whether to keep quiet if it is not declared */
    static Vocabulary join(List<Draft> drafts, Predicate<String> isExcused) {
        Map<String, Draft.Declared> byName = new LinkedHashMap<>();

        for (Draft draft : drafts) {
            for (Draft.Declared declared : draft.declarations) {
                byName.merge(
                        Names.fold(declared.declaration().name()),
                        declared,
                        (first, again) -> join(first, again, draft.problems));
            }
        }
        Vocabulary attributes = Vocabulary.of(
                byName.values().stream().map(Draft.Declared::declaration).toList());
        List<Conjunction> groups = new ArrayList<>();
        for (Draft draft : drafts) {
            TermBinder binder = new TermBinder(attributes, draft.problems, isExcused);
            draft.groups.forEach(group -> groups.add(binder.members(group)));
        }
        return attributes.withGroups(groups);
    }

    /** Files have no order, so of two orders of the values, or two descriptions, the least is kept. */
    private static Draft.Declared join(Draft.Declared first, Draft.Declared again, FileProblems problems) {
        Attribute.Declaration a = first.declaration();
        Attribute.Declaration b = again.declaration();
        if (a.name().equals(b.name())
                && a.isBoolean() == b.isBoolean()
                && Set.copyOf(a.values()).equals(Set.copyOf(b.values()))) {
            boolean firstOrder =
                    Arrays.compare(a.values().toArray(new String[0]), b.values().toArray(new String[0])) <= 0;
            String description = Stream.of(a.description(), b.description())
                    .filter(text -> !text.isEmpty())
                    .sorted()
                    .findFirst()
                    .orElse("");
            return new Draft.Declared(
                    new Attribute.Declaration(
                            a.name(), firstOrder ? a.values() : b.values(), a.isBoolean(), description),
                    first.place());
        }
        String title = a.name().equals(b.name())
                ? "`" + b.name() + "` is declared with other values in "
                        + first.place().brief()
                : "`" + b.name() + "` differs only in letter case or Unicode form from `" + a.name() + "` in "
                        + first.place().brief();
        problems.add(Finding.of(Check.INVALID, again.place(), title)
                .detail("Here: " + Phrases.shortened(Snippets.declaration(b)))
                .detail("There: " + Phrases.shortened(Snippets.declaration(a)))
                .fix("declare it once, or make both declarations the same."));
        return new Draft.Declared(withValuesOf(a, b), first.place());
    }

    /** So that the rules which use either declaration are not reported as well. */
    private static Attribute.Declaration withValuesOf(Attribute.Declaration a, Attribute.Declaration b) {
        Map<String, String> values = new LinkedHashMap<>();
        Stream.concat(a.values().stream(), b.values().stream())
                .forEach(value -> values.putIfAbsent(Names.exact(value), value));
        return a.isBoolean()
                ? a
                : new Attribute.Declaration(a.name(), List.copyOf(values.values()), false, a.description());
    }
}
