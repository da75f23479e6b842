package dev.commonground.read.dmn;

import dev.commonground.source.Cell;
import dev.commonground.source.Position;
import dev.commonground.text.Names;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An XML element, by its local name.
 *
 * @param prefixes the namespaces in scope
 */
record Element(
        String tag,
        Map<String, String> attributes,
        Map<String, String> prefixes,
        List<Element> children,
        String text,
        int line,
        int column)
        implements Position {
    /** Empty if it is not there. */
    String get(String attribute) {
        return Names.trim(attributes.getOrDefault(attribute, ""));
    }

    /** FEEL takes any run of spaces in a name as one. */
    String name() {
        return spaced(get("name"));
    }

    static String spaced(String text) {
        return Cell.oneLine(text).replaceAll(" {2,}", " ");
    }

    List<Element> all(String childTag) {
        return children.stream().filter(child -> child.tag.equals(childTag)).toList();
    }

    @Nullable
    Element first(String childTag) {
        for (Element child : children) {
            if (child.tag.equals(childTag)) {
                return child;
            }
        }
        return null;
    }

    /** The text at a path of tags below it; empty if there is none. */
    String textAt(String... tags) {
        Element at = this;
        for (int i = 0; at != null && i < tags.length; i++) {
            at = at.first(tags[i]);
        }
        return at == null ? "" : at.text;
    }

    @Override
    public boolean isBroken() {
        return false;
    }
}
