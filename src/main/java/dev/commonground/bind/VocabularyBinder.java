package dev.commonground.bind;

import static java.util.Objects.requireNonNull;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Vocabulary;
import dev.commonground.source.Declaration;
import dev.commonground.source.Place;
import dev.commonground.source.SourceFile;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import dev.commonground.value.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Joins the declarations of all files into one vocabulary. */
public final class VocabularyBinder {
    private VocabularyBinder() {}

    /** Takes a test of whether an undeclared name, folded, is to go unreported. */
    public static Vocabulary join(List<FileBinding> files, Predicate<String> isExcused) {
        return join(files, isExcused, uses -> {});
    }

    /** The same, with a step that adds the uses of terms which are in none of the files. */
    public static Vocabulary join(List<FileBinding> files, Predicate<String> isExcused, Consumer<Uses> further) {
        Set<String> typed = new HashSet<>();
        Map<SourceFile, FileProblems> problems = new HashMap<>();
        for (FileBinding file : files) {
            problems.put(file.problems().source(), file.problems());
            for (Declaration declared : file.content().declarations()) {
                if (declared.type() != Types.BOOLEAN && declared.type() != Types.LIST) {
                    typed.add(Names.fold(declared.name()));
                }
            }
        }
        Uses uses = new Uses(typed);
        if (!typed.isEmpty()) {
            files.forEach(file -> uses.add(file.content(), file.problems().source()));
            further.accept(uses);
        }
        Collection<Declaration> declarations = joined(files, new BareTypeNames(files, uses));
        Domains domains = new Domains(source -> requireNonNull(problems.get(source)));
        if (!typed.isEmpty()) {
            declarations.forEach(declaration -> domains.add(declaration, uses.of(declaration)));
        }
        Function<Declaration, FileProblems> problemsOf =
                declared -> requireNonNull(problems.get(declared.place().source()));
        Vocabulary attributes = Defaults.checked(
                declarations, all -> Vocabulary.of(all, domains.byName, domains.membersByName), problemsOf);
        Map<Conjunction, List<Place>> groups = new HashMap<>();
        for (FileBinding file : files) {
            if (!file.content().groups().isEmpty()) {
                AtomBinder binder = new AtomBinder(new TermBinder(attributes, file.problems(), isExcused));
                file.content()
                        .groups()
                        .forEach(group -> groups.computeIfAbsent(binder.group(group, uses), unused -> new ArrayList<>())
                                .addAll(
                                        group.size() == 0
                                                ? List.of()
                                                : List.of(group.namePlace(
                                                        0, file.problems().source()))));
            }
        }
        Vocabulary vocabulary = attributes.withGroups(groups);
        Defaults.refuseClash(vocabulary, problemsOf);
        return vocabulary;
    }

    private static Collection<Declaration> joined(List<FileBinding> files, BareTypeNames words) {
        Map<String, Declaration> byName = new LinkedHashMap<>();
        for (FileBinding file : files) {
            for (Declaration declared : file.content().declarations()) {
                add(words.settle(declared, file.problems()), byName, file.problems());
            }
        }
        return byName.values();
    }

    private static void add(Declaration declared, Map<String, Declaration> byName, FileProblems problems) {
        String key = Names.fold(declared.name());
        Declaration first = byName.putIfAbsent(key, declared);
        if (first != null) {
            byName.put(key, join(first, declared, problems));
        }
    }

    /** Joins two declarations of one name. The order of files must not matter, so of two descriptions or orders of values the least is kept. */
    private static Declaration join(Declaration a, Declaration b, FileProblems problems) {
        if (a.name().equals(b.name())
                && a.type() == b.type()
                && a.order().equals(b.order())
                && a.contract().agreesWith(b.contract())
                && a.supply().equals(b.supply())
                && (a.order().isOrdered()
                        ? a.values().equals(b.values())
                        : Set.copyOf(a.values()).equals(Set.copyOf(b.values())))) {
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
                ? "`" + b.name() + "` is declared "
                        + (a.isOnlyValues() && b.isOnlyValues() && a.contract().agreesWith(b.contract())
                                ? "with other values"
                                : "differently")
                        + " in " + a.place().brief()
                : "`" + b.name() + "` differs only in letter case or Unicode form from `" + a.name() + "` in "
                        + a.place().brief();
        problems.add(Finding.of(InputChecks.INVALID, b.place(), title)
                .label(a.place(), "the other declaration")
                .detail("Here: " + Phrases.shortened(b.toYaml()))
                .detail("There: " + Phrases.shortened(a.toYaml()))
                .fix("declare it once, or make both declarations the same."));
        return withValuesOf(a, b);
    }

    /** The first declaration with the values of both, so that rules which use either get no errors of their own. */
    private static Declaration withValuesOf(Declaration a, Declaration b) {
        Map<String, String> values = new LinkedHashMap<>();
        Stream.concat(a.values().stream(), b.values().stream())
                .forEach(value -> values.putIfAbsent(Names.exact(value), value));
        return a.type() != Types.LIST ? a : a.with(List.copyOf(values.values()), a.description());
    }
}
