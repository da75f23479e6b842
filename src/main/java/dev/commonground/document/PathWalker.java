package dev.commonground.document;

import dev.commonground.document.DocumentNode.Shape;
import dev.commonground.source.DocumentPath;
import dev.commonground.text.Phrases;
import dev.commonground.value.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Follows paths through one document, and holds it to the limit on the work that this takes. */
final class PathWalker {
    private static final long MOST_WORK = 50_000_000;
    private static final int CHARACTERS_PER_WORK = 16;

    /**
     * What a path finds.
     *
     * @param found the nodes at its end, null ones too
     * @param misfit the first node on the way that has the wrong shape, or null
     * @param sought where it would have found something, for messages
     * @param isGiven whether the document has the list or map whose items the path ends at, even an empty one
     */
    record Walk(List<Location> found, @Nullable Misfit misfit, Location sought, boolean isGiven) {}

    private final Function<String, Predicate<String>> patterns;
    private long work;
    private @Nullable Misfit misfit;
    private boolean isGiven;

    /** Takes a function that compiles a pattern for keys. */
    PathWalker(Function<String, Predicate<String>> patterns) {
        this.patterns = patterns;
    }

    /**
     * Counts some work.
     *
     * @throws TooLarge past the limit
     */
    void count(long amount) {
        work += amount;
        if (work > MOST_WORK) {
            throw new TooLarge(
                    "reading its situations takes more than the limit of " + Phrases.count(MOST_WORK, "step"));
        }
    }

    void countText(String text) {
        count(text.length() / CHARACTERS_PER_WORK);
    }

    /** With {@code opensLists}, a list at the end of the path gives its items. */
    Walk walk(DocumentPath path, Location start, boolean opensLists) {
        misfit = null;
        isGiven = false;
        List<Location> reached = List.of(start);
        Location sought = start;
        for (DocumentPath.Step step : path.steps()) {
            isGiven = false;
            List<Location> next = new ArrayList<>(reached.size());
            reached.forEach(at -> follow(step, at, next));
            sought = next.size() == 1 ? next.get(0) : sought.below(step, DocumentNode.NOTHING);
            reached = next;
            count(1 + next.size());
        }
        if (opensLists) {
            List<Location> opened = new ArrayList<>();
            for (Location at : reached) {
                if (at.node().shape() == Shape.LIST) {
                    follow(new DocumentPath.All(), at, opened);
                } else {
                    opened.add(at);
                }
            }
            reached = opened;
            count(opened.size());
        }
        return new Walk(reached, misfit, sought, isGiven);
    }

    private void follow(DocumentPath.Step step, Location at, List<Location> next) {
        DocumentNode node = at.node();
        Shape shape = node.shape();
        boolean takesMaps = !(step instanceof DocumentPath.Item);
        boolean takesLists = step instanceof DocumentPath.Item || step instanceof DocumentPath.All;
        if (shape == Shape.NULL) {
            return;
        } else if (shape == Shape.MAP ? !takesMaps : shape != Shape.LIST || !takesLists) {
            misfit = misfit != null
                    ? misfit
                    : Misfit.ofShape(at, !takesLists ? "a map" : takesMaps ? "a list or a map" : "a list");
        } else if (step instanceof DocumentPath.Member member) {
            next.add(at.below(step, node.member(member.key())));
        } else if (step instanceof DocumentPath.Item item) {
            List<DocumentNode> items = node.values();
            next.add(at.below(step, item.index() < items.size() ? items.get(item.index()) : DocumentNode.NOTHING));
        } else {
            isGiven |= !(step instanceof DocumentPath.Matching);
            followWildcard(step, at, next);
        }
    }

    private void followWildcard(DocumentPath.Step step, Location at, List<Location> next) {
        List<DocumentNode> values = at.node().values();
        List<DocumentNode> keys = at.node().shape() == Shape.MAP ? at.node().keys() : null;
        count(values.size());
        for (int index = 0; index < values.size(); index++) {
            if (keys == null) {
                next.add(at.below(new DocumentPath.Item(index), values.get(index)));
                continue;
            }
            DocumentNode key = keys.get(index);
            if (key.shape() != Shape.SCALAR) {
                misfit = misfit != null ? misfit : Misfit.ofShape(at, "a map with plain keys");
            } else if (step instanceof DocumentPath.Keys) {
                next.add(at.below(step, key));
            } else if (!(step instanceof DocumentPath.Matching matching)
                    || patterns.apply(matching.pattern()).test(key.text(Types.TEXT))) {
                next.add(at.below(new DocumentPath.Member(key.text(Types.TEXT)), values.get(index)));
            }
        }
    }
}
