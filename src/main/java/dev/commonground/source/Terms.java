package dev.commonground.source;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The terms of one map or list, with their places. A million rules hold these, so the places are plain ints. */
public final class Terms {
    public static final Terms NONE = new Builder(0).build();

    private static final int INTS_PER_PLACE = 4;

    /** The place of its name, and then that of its value. */
    private static final int INTS_PER_TERM = 2 * INTS_PER_PLACE;

    private final Term[] terms;
    private final int[] places;

    /** For each term that lists several values, by its position: the place of each value. */
    private final Map<Integer, List<Place>> listedPlaces;

    private Terms(Term[] terms, int[] places, Map<Integer, List<Place>> listedPlaces) {
        this.terms = terms;
        this.places = places;
        this.listedPlaces = listedPlaces;
    }

    /** Terms that stand in no file, and so have no places. */
    public static Terms of(List<Term> terms) {
        return new Terms(terms.toArray(new Term[0]), new int[0], Map.of());
    }

    public List<Term> asList() {
        return List.of(terms);
    }

    public int size() {
        return terms.length;
    }

    public Term get(int position) {
        return terms[position];
    }

    public Place namePlace(int position, SourceFile file) {
        return placeAt(INTS_PER_TERM * position, file);
    }

    public Place valuePlace(int position, int value, SourceFile file) {
        List<Place> listed = listedPlaces.get(position);
        return listed == null ? placeAt(INTS_PER_TERM * position + INTS_PER_PLACE, file) : listed.get(value);
    }

    private Place placeAt(int at, SourceFile file) {
        return new Place(file, places[at], places[at + 1], places[at + 2], places[at + 3]);
    }

    /** Collects up to a given number of terms. */
    public static final class Builder {
        private final Term[] terms;
        private final int[] places;
        private Map<Integer, List<Place>> listedPlaces = Map.of();
        private int size;

        public Builder(int most) {
            terms = new Term[most];
            places = new int[INTS_PER_TERM * most];
        }

        public void add(Term term, Position name, Position value, List<Place> listed) {
            store(name, INTS_PER_TERM * size);
            store(value, INTS_PER_TERM * size + INTS_PER_PLACE);
            if (!listed.isEmpty()) {
                listedPlaces = listedPlaces.isEmpty() ? new HashMap<>() : listedPlaces;
                listedPlaces.put(size, listed);
            }
            terms[size++] = term;
        }

        private void store(Position span, int at) {
            places[at] = span.line();
            places[at + 1] = span.column();
            places[at + 2] = span.endLine();
            places[at + 3] = span.endColumn();
        }

        public Terms build() {
            return new Terms(size == terms.length ? terms : Arrays.copyOf(terms, size), places, listedPlaces);
        }
    }
}
