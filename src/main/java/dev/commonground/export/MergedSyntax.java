package dev.commonground.export;

import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.source.Place;
import java.io.IOException;

/** How YAML or JSON spells a merged policy. It begins inside the top-level map; a key, a name or an item precedes each value. */
interface MergedSyntax {
    MergedSyntax key(MergedKey key) throws IOException;

    /** A key that users chose. */
    MergedSyntax name(String name) throws IOException;

    /** Precedes a list's item that takes one line. */
    MergedSyntax item() throws IOException;

    void text(String text) throws IOException;

    /** Booleans, numbers, strings, and lists and maps of those. */
    void data(Object data) throws IOException;

    /** A map of conditions on booleans and lists, with every value that each allows. */
    void listed(Conjunction conditions) throws IOException;

    /** The same, for a map of one. */
    void listed(Condition condition) throws IOException;

    void place(Place place) throws IOException;

    void startMap() throws IOException;

    void endMap() throws IOException;

    void startList() throws IOException;

    void endList() throws IOException;

    /** Starts a list's item that is a map. */
    void startItem() throws IOException;

    void endItem() throws IOException;

    void finish() throws IOException;
}
