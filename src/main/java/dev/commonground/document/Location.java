package dev.commonground.document;

import dev.commonground.source.DocumentPath;
import dev.commonground.source.Place;
import dev.commonground.source.Position;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node of a document, with the way to it.
 *
 * @param parent null at the top
 * @param step from the parent; {@link DocumentPath.Keys} if the node is one of the parent's keys
 */
record Location(@Nullable Location parent, DocumentPath.Step step, DocumentNode node) {
    static Location top(Document document) {
        return new Location(null, new DocumentPath.All(), document.root);
    }

    Location below(DocumentPath.Step next, DocumentNode child) {
        return new Location(this, next, child);
    }

    boolean isKey() {
        return step instanceof DocumentPath.Keys && node.shape() != DocumentNode.Shape.NULL;
    }

    /** Such as {@code spec.containers[1].image}. For a key, it is the path of its map. */
    String path() {
        Deque<DocumentPath.Step> steps = new ArrayDeque<>();
        for (Location at = this; at.parent != null; at = at.parent) {
            if (!at.isKey()) {
                steps.addFirst(at.step);
            }
        }
        return new DocumentPath("", List.copyOf(steps)).toString();
    }

    /** Where the node stands or, if it is missing, the nearest one around it. */
    Place placeIn(Document document) {
        for (Location at = this; at != null; at = at.parent) {
            Position position = at.node.position();
            if (position != null) {
                return position.in(document.place().source());
            }
        }
        return document.place();
    }
}
