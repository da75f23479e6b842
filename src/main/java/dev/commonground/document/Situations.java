package dev.commonground.document;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.Lists;
import dev.commonground.domain.Glob;
import dev.commonground.domain.TextDomain;
import dev.commonground.logic.eval.RuleSet;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.DocumentRules;
import dev.commonground.read.Selection;
import dev.commonground.source.DocumentPath;
import dev.commonground.text.Phrases;
import dev.commonground.value.BadValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Turns documents into situations, by a policy's {@code each} and {@code from}. Thread-safe. */
public final class Situations {
    /** The most situations of a document that is put to the gates. */
    public static final int MOST = 1_000_000;

    /** The most situations of a document whose decisions are all listed. */
    public static final int MOST_LISTED = 10_000;

    private final List<Map.Entry<String, List<DocumentPath>>> each;
    private final Map<Attribute, List<DocumentPath>> inputs = new LinkedHashMap<>();
    private final Map<String, Predicate<String>> patterns = new ConcurrentHashMap<>();

    public Situations(RuleSet rules, DocumentRules documents) {
        each = List.copyOf(documents.each().entrySet());
        for (Attribute attribute : rules.vocabulary().declared()) {
            if (!rules.isDerived(attribute.index())
                    && attribute.declaration().contract().decidedBy().isEmpty()) {
                inputs.put(attribute, attribute.declaration().paths());
            }
        }
    }

    /** The parts of a document that the policy reads. */
    public Selection selection() {
        return Selection.of(each, inputs.values().stream().flatMap(List::stream).toList());
    }

    /**
     * Passes each situation of a document to a visitor. A situation is valid only during that call.
     *
     * @throws BadValue if the document is no map, or has more situations than a limit
     */
    public void forEach(Document document, int most, Consumer<Situation> visitor) {
        if (document.root.shape() != DocumentNode.Shape.MAP) {
            throw new BadValue(
                    "the document is " + document.root.shape().words + ", and not a map",
                    "give it keys, or leave it out.");
        }
        try {
            new Enumeration(document).run(most, visitor);
        } catch (TooLarge past) {
            throw new BadValue(
                    "the document is too large to judge: " + past.getMessage(), "split it into several documents.");
        }
    }

    private Predicate<String> compiled(String pattern) {
        return patterns.computeIfAbsent(pattern, unused -> {
            Glob glob = Glob.parse(pattern);
            TextDomain texts = new TextDomain(Set.of(glob));
            return key -> texts.matching(glob).contains(texts.locate(key).cell());
        });
    }

    /** What was last worked out from some items. It is reused until one of them moves on. */
    private record Remembered<T>(List<Item> starts, T result) {
        @SuppressWarnings("ReferenceEquality")
        boolean isFor(List<Item> current) {
            return IntStream.range(0, starts.size()).allMatch(at -> starts.get(at) == current.get(at));
        }
    }

    /** Goes through the combinations of one document's items. */
    private final class Enumeration {
        private final PathWalker walker = new PathWalker(Situations.this::compiled);
        private final FactReader reader;
        private final Map<String, Item> current = new LinkedHashMap<>();
        private final Map<String, Remembered<List<Item>>> items = new HashMap<>();
        private final Map<Attribute, Remembered<Reading>> readings = new HashMap<>();
        private int count;

        Enumeration(Document document) {
            reader = new FactReader(walker, document.isRow);
            current.put("", new Item(Location.top(document), null, true));
        }

        /** Counts first, so that a document is refused at once and not after a million evaluations. */
        void run(int most, Consumer<Situation> visitor) {
            combine(0, () -> {
                if (++count > most) {
                    throw new TooLarge(
                            "its items of " + Phrases.names(Lists.map(each, entry -> "`" + entry.getKey() + "`"))
                                    + " combine in more ways than the limit of " + Phrases.number(most));
                }
            });
            combine(0, () -> visitor.accept(situation()));
        }

        private void combine(int position, Runnable action) {
            if (position == each.size()) {
                action.run();
                return;
            }
            String name = each.get(position).getKey();
            List<DocumentPath> paths = each.get(position).getValue();
            for (Item item : remembered(items, name, paths, starts -> itemsOf(paths, starts))) {
                current.put(name, item);
                combine(position + 1, action);
            }
        }

        private <K, T> T remembered(
                Map<K, Remembered<T>> last, K key, List<DocumentPath> paths, Function<List<Item>, T> work) {
            List<Item> starts = Lists.map(paths, path -> requireNonNull(current.get(path.start())));
            Remembered<T> known = last.get(key);
            if (known == null || !known.isFor(starts)) {
                known = new Remembered<>(starts, work.apply(starts));
                last.put(key, known);
            }
            return known.result();
        }

        private List<Item> itemsOf(List<DocumentPath> paths, List<Item> starts) {
            List<Item> found = new ArrayList<>();
            Location sought = null;
            for (int at = 0; at < paths.size(); at++) {
                PathWalker.Walk walk = walker.walk(
                        paths.get(at), starts.get(at).at(), !paths.get(at).endsInAWildcard());
                Misfit misfit = starts.get(at).misfit() != null ? starts.get(at).misfit() : walk.misfit();
                for (Location item : walk.found()) {
                    // A null under a key is nothing, but a null in a list is an item that has nothing.
                    if (item.node().shape() != DocumentNode.Shape.NULL
                            || (walk.isGiven() && item.step() instanceof DocumentPath.Item)) {
                        found.add(new Item(item, null, true));
                    }
                }
                if (misfit != null) {
                    found.add(new Item(misfit.at().below(new DocumentPath.All(), DocumentNode.NOTHING), misfit, false));
                }
                sought = sought != null ? sought : walk.sought();
            }
            if (!found.isEmpty()) {
                return found;
            }
            Location nothing = requireNonNull(sought);
            return List.of(new Item(new Location(nothing.parent(), nothing.step(), DocumentNode.NOTHING), null, false));
        }

        private Situation situation() {
            Map<Attribute, Reading> read = new LinkedHashMap<>();
            inputs.forEach((input, paths) ->
                    read.put(input, remembered(readings, input, paths, starts -> reader.read(input, paths, starts))));
            return new Situation(current, read);
        }
    }
}
