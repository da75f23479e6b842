package dev.commonground.source;

import dev.commonground.text.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an attribute's values are. */
public enum Type {
    BOOLEAN,
    /** One of the values that its declaration lists. */
    LIST,
    INTEGER,
    NUMBER,
    DATE,
    TEXT,
    /** Some members: of those that its declaration lists, or else of any text. */
    SET;

    private static final List<Type> NAMED = List.of(BOOLEAN, INTEGER, NUMBER, DATE, TEXT, SET);

    /** The types that have a name in a policy file. */
    public static final List<String> WORDS = NAMED.stream().map(Names::of).toList();

    /** The type that one of the {@link #WORDS} stands for, or null. */
    public static @Nullable Type named(String word) {
        int position = WORDS.indexOf(Names.fold(word));
        return position < 0 ? null : NAMED.get(position);
    }

    /** Whether its values are points on a line, as {@link Quantities} reads them. */
    public boolean isQuantity() {
        return this == INTEGER || this == NUMBER || this == DATE;
    }

    /** Such as {@code an integer}. */
    public String withArticle() {
        return switch (this) {
            case INTEGER -> "an integer";
            case TEXT -> "text";
            case LIST -> "a list of values";
            default -> "a " + Names.of(this);
        };
    }
}
