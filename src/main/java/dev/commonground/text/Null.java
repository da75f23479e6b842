package dev.commonground.text;

/** The {@code null} of JSON and YAML, for maps and lists that cannot hold Java's. */
public enum Null {
    VALUE;

    @Override
    public String toString() {
        return "null";
    }
}
