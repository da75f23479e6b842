package dev.commonground.source;

import org.jspecify.annotations.Nullable;

/** A change to one rule, which the reader of its file can turn into edits of the text. */
public sealed interface Change {
    /** Where the rule begins. */
    Place rule();

    /** Gives a key of the rule this value, written as YAML on one line; null removes the key. */
    record SetKey(Place rule, String key, @Nullable String value) implements Change {}

    /** Takes the whole rule out of its file. */
    record RemoveRule(Place rule) implements Change {}
}
