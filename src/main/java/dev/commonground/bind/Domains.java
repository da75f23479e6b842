package dev.commonground.bind;

import static java.util.Objects.requireNonNull;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.domain.Domain;
import dev.commonground.domain.Glob;
import dev.commonground.domain.OrderedDomain;
import dev.commonground.domain.TextDomain;
import dev.commonground.source.Constraint;
import dev.commonground.source.Declaration;
import dev.commonground.source.RangeText;
import dev.commonground.source.SourceFile;
import dev.commonground.text.Phrases;
import dev.commonground.value.BadValue;
import dev.commonground.value.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Cuts each attribute's values into cells, by all bounds and patterns that the policy names. A bad value is skipped here. */
final class Domains {
    final Map<String, Domain> byName = new HashMap<>();
    final Map<String, List<String>> membersByName = new HashMap<>();

    private final Function<SourceFile, FileProblems> problemsOf;

    Domains(Function<SourceFile, FileProblems> problemsOf) {
        this.problemsOf = problemsOf;
    }

    void add(Declaration declaration, List<Uses.Use> uses) {
        if (declaration.type().hasOrder()) {
            byName.put(declaration.name(), line(declaration, uses));
        } else if (declaration.type() == Types.TEXT) {
            byName.put(declaration.name(), texts(declaration, uses));
            PlainTexts.report(declaration, uses, problemsOf);
        } else if (declaration.type() == Types.SET && declaration.values().isEmpty()) {
            Set<String> members = new TreeSet<>();
            forEachText(
                    uses,
                    (use, text) -> members.add(
                            use.role() == Uses.Role.CONCLUSION
                                    ? text
                                    : Glob.parse(text).prefix()));
            membersByName.put(declaration.name(), List.copyOf(members));
        }
    }

    /** Visits the texts of conditions and conclusions. Those of an example's facts need no cell of their own. */
    private static void forEachText(List<Uses.Use> uses, BiConsumer<Uses.Use, String> visitor) {
        for (Uses.Use use : uses) {
            use.forEachText(text -> {
                try {
                    if (use.role() != Uses.Role.FACT) {
                        visitor.accept(use, text);
                    }
                } catch (BadValue bad) {
                    // It is reported when its term is bound, where its place is known.
                }
            });
        }
    }

    private static Domain line(Declaration declaration, List<Uses.Use> uses) {
        List<String> points = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        forEachText(uses, (use, text) -> {
            if (seen.add(text)) {
                for (String part : RangeText.plain(declaration.type(), text)) {
                    Constraint.Range range = RangeText.parse(part);
                    (range == null ? List.of(part) : range.bounds())
                            .forEach(bound ->
                                    points.add(declaration.type().order().respell(bound)));
                }
            }
        });
        return OrderedDomain.of(declaration, points);
    }

    private Domain texts(Declaration declaration, List<Uses.Use> uses) {
        Map<Glob, Uses.Use> patterns = new LinkedHashMap<>();
        forEachText(
                uses,
                (use, text) -> patterns.putIfAbsent(
                        Glob.parse(use.role() == Uses.Role.CONCLUSION ? Glob.escape(text) : text), use));
        try {
            return new TextDomain(patterns.keySet());
        } catch (BadValue tooMany) {
            Glob worst = Collections.max(
                    patterns.keySet(),
                    Comparator.comparing((Glob glob) ->
                                    glob.tail().chars().filter(c -> c == '*').count())
                            .thenComparing(glob -> -glob.prefix().length()));
            Uses.Use use = requireNonNull(patterns.get(worst));
            problemsOf
                    .apply(use.file())
                    .refuse(
                            use.place(),
                            "the " + Phrases.count(patterns.size(), "pattern") + " of `" + declaration.name()
                                    + "`, such as `" + Phrases.shortened(worst.pattern()) + "`, " + tooMany.title(),
                            tooMany.advice());
            return new TextDomain(Set.of());
        }
    }
}
