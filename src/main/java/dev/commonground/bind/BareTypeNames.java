package dev.commonground.bind;

import dev.commonground.collect.Lazy;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.read.NewcomerHints;
import dev.commonground.source.Constraint;
import dev.commonground.source.Declaration;
import dev.commonground.text.Names;
import dev.commonground.value.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Release 1 had no types, and read {@code kind: text} as a list of one value. A policy that relies on that keeps its meaning. */
final class BareTypeNames {
    private final List<FileBinding> files;
    private final Uses uses;
    private final Supplier<Map<String, String>> onlyValues = new Lazy<>(this::findOnlyValues);

    BareTypeNames(List<FileBinding> files, Uses uses) {
        this.files = files;
        this.uses = uses;
    }

    /** Turns such a declaration into a list of one value if every use has just that value, or another file declares that list. */
    Declaration settle(Declaration declared, FileProblems problems) {
        String word = declared.bareWord();
        if (word.isEmpty()) {
            return declared;
        }
        List<Uses.Use> used = uses.of(declared);
        boolean isValue = used.isEmpty()
                ? word.equals(onlyValues.get().get(declared.name()))
                : used.stream().allMatch(use -> isJust(word, use.constraint()));
        if (!isValue) {
            return declared;
        }
        problems.add(NewcomerHints.onlyValue(declared.name(), word, declared.place()));
        return Declaration.of(declared.name(), Types.LIST, List.of(word), declared.place());
    }

    private static boolean isJust(String word, Constraint constraint) {
        return constraint instanceof Constraint.Values listed
                && !listed.isNegated()
                && !listed.values().isEmpty()
                && listed.values().stream().allMatch(value -> Names.fold(value).equals(Names.fold(word)));
    }

    private Map<String, String> findOnlyValues() {
        Map<String, String> found = new HashMap<>();
        files.stream()
                .flatMap(file -> file.content().declarations().stream())
                .filter(declared ->
                        declared.type() == Types.LIST && declared.values().size() == 1)
                .forEach(
                        declared -> found.put(declared.name(), declared.values().get(0)));
        return found;
    }
}
