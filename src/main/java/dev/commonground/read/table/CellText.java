package dev.commonground.read.table;

import dev.commonground.source.RangeText;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import dev.commonground.value.BadValue;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of a condition's cell, with any {@code not(...)} taken off. */
record CellText(String inner, boolean isNegated) {
    private static final Pattern NEGATION = Pattern.compile("(?i)not ?\\((.*)\\)|(?:!=|<>|≠) ?(.+)");
    private static final Pattern ITEM = Pattern.compile("\\G *+(?:\"([^\"]*+)\" *+(?=,|$)|([^,]*+))(,|$)");

    static CellText of(String text) {
        Matcher negation = NEGATION.matcher(text);
        return negation.matches()
                ? new CellText(Names.trim(negation.group(negation.group(1) != null ? 1 : 2)), true)
                : new CellText(text, false);
    }

    /** Whether it is a condition as a policy file would have it, such as <code>{has: docs}</code>. */
    boolean isMap() {
        return inner.startsWith("{") && inner.endsWith("}");
    }

    boolean looksLikeARange() {
        return inner.startsWith("≤")
                || inner.startsWith("≥")
                || (RangeText.parse(inner) != null && !inner.contains("/"));
    }

    /**
     * The items between the cell's commas. Quotes keep an item whole, and brackets around the list are ignored.
     *
     * @throws BadValue if an item is empty
     */
    List<String> items() {
        boolean hasBrackets = inner.startsWith("[") && inner.endsWith("]") && !inner.contains("..");
        List<String> items = new ArrayList<>(1);
        Matcher item = ITEM.matcher(hasBrackets ? inner.substring(1, inner.length() - 1) : inner);
        do {
            String text = item.find() ? Names.trim(item.group(item.group(1) != null ? 1 : 2)) : "";
            if (text.isEmpty()) {
                throw new BadValue(
                        "`" + Phrases.shortened(inner) + "` is a list with an empty item",
                        "remove the spare comma. For any value, leave the cell empty or write `-`.");
            }
            items.add(text);
        } while (!item.group(3).isEmpty());
        return items;
    }
}
