package dev.commonground.bind;

import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Vocabulary;
import dev.commonground.source.DocumentPath;
import dev.commonground.source.Place;
import dev.commonground.source.WrittenEach;
import dev.commonground.text.Phrases;
import dev.commonground.text.Spelling;
import dev.commonground.text.YamlText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Joins the entries of {@code each} from all files, and checks that every {@code $name} in a path is one of them. */
public final class EachBinder {
    private final Map<String, WrittenEach> entries = new TreeMap<>();
    private final Function<Place, FileProblems> problemsAt;

    /** Takes a function that gives the problems of a place's file. */
    public EachBinder(Function<Place, FileProblems> problemsAt) {
        this.problemsAt = problemsAt;
    }

    public void add(WrittenEach entry) {
        WrittenEach first = entries.putIfAbsent(entry.name(), entry);
        if (first != null && !first.paths().equals(entry.paths())) {
            problemsAt
                    .apply(entry.place())
                    .add(Finding.of(
                                    InputChecks.INVALID,
                                    entry.place(),
                                    "`" + entry.name() + "` has other paths under `each` in "
                                            + first.place().brief())
                            .label(first.place(), "the other entry")
                            .detail("Here: " + YamlText.flow(DocumentPath.toData(entry.paths())))
                            .detail("There: " + YamlText.flow(DocumentPath.toData(first.paths())))
                            .fix("declare it once, make both the same, or give one another name."));
        }
    }

    /**
     * The paths by entry, with each entry after those that it starts from.
     *
     * @param isIncomplete whether a part that could not be read may hold more entries, so that no name is reported as unknown
     */
    public Map<String, List<DocumentPath>> bind(Vocabulary vocabulary, boolean isIncomplete) {
        if (!isIncomplete) {
            entries.values().forEach(entry -> checkStarts(entry.paths(), entry.place()));
            vocabulary.declared().stream()
                    .map(Attribute::declaration)
                    .forEach(declared -> checkStarts(declared.supply().from(), declared.place()));
        }
        Map<String, List<DocumentPath>> ordered = new LinkedHashMap<>();
        List<WrittenEach> left = new ArrayList<>(entries.values());
        while (!left.isEmpty()) {
            WrittenEach next = left.stream()
                    .filter(entry -> entry.paths().stream()
                            .allMatch(path -> ordered.containsKey(path.start()) || !entries.containsKey(path.start())))
                    .findFirst()
                    .orElse(null);
            if (next == null) {
                refuseCircle(left);
                break;
            }
            ordered.put(next.name(), next.paths());
            left.remove(next);
        }
        return Collections.unmodifiableMap(ordered);
    }

    private void refuseCircle(List<WrittenEach> stuck) {
        Place place = stuck.get(0).place();
        problemsAt
                .apply(place)
                .refuse(
                        place,
                        "entries of `each` start from each other in a circle, among "
                                + Phrases.names(Lists.map(stuck, entry -> "`" + entry.name() + "`")),
                        "start one of them from the top of the document. For a nested level, write one more entry.");
    }

    private void checkStarts(List<DocumentPath> paths, Place place) {
        for (DocumentPath path : paths) {
            if (!path.start().isEmpty() && !entries.containsKey(path.start())) {
                problemsAt
                        .apply(place)
                        .add(Finding.of(
                                        InputChecks.UNKNOWN_NAME,
                                        place,
                                        "`$" + path.start() + "` is not an entry of `each`"
                                                + Spelling.didYouMean(path.start(), entries.keySet()))
                                .fix(
                                        "correct the name, or declare it under `each`. For a key that begins with `$`, write `[\"$"
                                                + path.start() + "\"]`."));
            }
        }
    }
}
