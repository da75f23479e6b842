package dev.commonground.value;

import java.util.List;
import java.util.Map;

/** What the values of an attribute are. Each type exists once, in {@link Types}. */
public sealed interface ValueType permits BooleanType, ListType, OrderedType, SetType, TextType {
    /** Its name after {@code type:} in a policy file. */
    String word();

    /** For messages, such as {@code an integer}. */
    String withArticle();

    /** A decided value as the Java API gives it. Takes its text or, for a set, its members. */
    Object toJava(List<String> texts);

    /** The JSON Schema of one value in a condition. Takes the values that the attribute's declaration lists. */
    Map<String, Object> schema(List<String> listed);

    /** A value as a cell of a DMN table holds it. */
    String inFeel(String value);

    /**
     * The text of a value that a Java program gives.
     *
     * @throws BadValue if an object of that class cannot hold a value of this type exactly
     */
    default String textOf(Object value) {
        return value.toString();
    }

    /** A text that two values share just if they are equal. It is the value itself, unless the type keeps several spellings of one. */
    default String identity(String value) {
        return value;
    }

    /** Whether YAML and JSON hold its values as numbers. */
    default boolean isNumber() {
        return false;
    }

    /** The type that has all of its values and more, such as text for a list; or else this one. */
    default ValueType wider() {
        return this;
    }

    /** Whether its values have an order of their own, so that it takes ranges, {@code min} and {@code max}. */
    default boolean hasOrder() {
        return this instanceof OrderedType;
    }

    /** For a type that {@link #hasOrder}. */
    default OrderedType<?> order() {
        return (OrderedType<?>) this;
    }
}
