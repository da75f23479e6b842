package dev.commonground.source;

/** Replaces the text of a span, which is empty for an insertion. */
public record TextEdit(Place span, String text) {
    public TextEdit(Place from, Place to, String text) {
        this(from.upTo(to), text);
    }
}
