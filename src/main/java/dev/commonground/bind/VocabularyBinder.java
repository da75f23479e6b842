package dev.commonground.bind;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Vocabulary;
import dev.commonground.read.ReadFile;
import dev.commonground.source.Declaration;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Joins the declarations of all files into one vocabulary. */
public final class VocabularyBinder {
    private VocabularyBinder() {}

    /** The predicate says of a folded name whether to keep quiet if it is not declared. */
    public static Vocabulary join(List<ReadFile> files, Predicate<String> isExcused) {
        Map<String, Declaration> byName = new LinkedHashMap<>();

        for (ReadFile file : files) {
            for (Declaration declared : file.content().declarations()) {
                byName.merge(
                        Names.fold(declared.name()), declared, (first, again) -> join(first, again, file.problems()));
            }
        }
        Vocabulary attributes = Vocabulary.of(byName.values());
        List<Conjunction> groups = new ArrayList<>();
        for (ReadFile file : files) {
            TermBinder binder = new TermBinder(attributes, file.problems(), isExcused);
            file.content().groups().forEach(group -> groups.add(binder.members(group)));
        }
        return attributes.withGroups(groups);
    }

    /** Files have no order, so of two orders of the values, or two descriptions, the least is kept. */
    private static Declaration join(Declaration a, Declaration b, FileProblems problems) {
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
            return a.with(firstOrder ? a.values() : b.values(), description);
        }
        String title = a.name().equals(b.name())
                ? "`" + b.name() + "` is declared with other values in "
                        + a.place().brief()
                : "`" + b.name() + "` differs only in letter case or Unicode form from `" + a.name() + "` in "
                        + a.place().brief();
        problems.add(Finding.of(InputChecks.INVALID, b.place(), title)
                .label(a.place(), "the other declaration")
                .detail("Here: " + Phrases.shortened(b.toYaml()))
                .detail("There: " + Phrases.shortened(a.toYaml()))
                .fix("declare it once, or make both declarations the same."));
        return withValuesOf(a, b);
    }

    /** So that the rules which use either declaration are not reported as well. */
    private static Declaration withValuesOf(Declaration a, Declaration b) {
        Map<String, String> values = new LinkedHashMap<>();
        Stream.concat(a.values().stream(), b.values().stream())
                .forEach(value -> values.putIfAbsent(Names.exact(value), value));
        return a.isBoolean() ? a : a.with(List.copyOf(values.values()), a.description());
    }
}
