package dev.commonground.read;

import dev.commonground.source.DocumentPath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The parts of a document that some paths reach. A reader may drop all others, so that a large document needs little memory. */
public final class Selection {
    private final Map<String, Selection> members = new HashMap<>();

    /** For each item or value, whatever its index or key is. */
    private @Nullable Selection any;

    /** The entries of {@code each} whose items lie here. */
    private final List<Selection> entries = new ArrayList<>();

    private Selection() {}

    /** Takes the entries of {@code each}, and the paths of the inputs. */
    public static Selection of(List<Map.Entry<String, List<DocumentPath>>> each, List<DocumentPath> paths) {
        Map<String, Selection> starts = new HashMap<>();
        Function<String, Selection> named = name -> starts.computeIfAbsent(name, unused -> new Selection());
        for (Map.Entry<String, List<DocumentPath>> entry : each) {
            for (DocumentPath path : entry.getValue()) {
                Selection end = named.apply(path.start()).follow(path);
                end.entries.add(named.apply(entry.getKey()));
                if (!path.endsInAWildcard()) {
                    end.any().entries.add(named.apply(entry.getKey()));
                }
            }
        }
        // A set takes the items of a list at which its path ends.
        paths.forEach(path -> named.apply(path.start()).follow(path).any());
        return named.apply("");
    }

    /** The keys that paths name at this level. */
    public Set<String> keys() {
        return new TreeSet<>(members.keySet());
    }

    private Selection follow(DocumentPath path) {
        Selection at = this;
        for (DocumentPath.Step step : path.steps()) {
            at = step instanceof DocumentPath.Member member
                    ? at.members.computeIfAbsent(member.key(), unused -> new Selection())
                    : at.any();
        }
        return at;
    }

    private Selection any() {
        if (any == null) {
            any = new Selection();
        }
        return any;
    }

    /** What is wanted of the value of a key, or of an item if the key is null. If the result is empty, nothing is. */
    public static List<Selection> below(List<Selection> wanted, @Nullable String key) {
        List<Selection> next = new ArrayList<>(0);
        for (Selection selection : wanted) {
            selection.addBelow(key, next);
        }
        return next;
    }

    private void addBelow(@Nullable String key, List<Selection> next) {
        for (Selection child : Arrays.asList(any, key == null ? null : members.get(key))) {
            if (child != null && !next.contains(child)) {
                next.add(child);
            }
        }
        entries.forEach(entry -> entry.addBelow(key, next));
    }
}
