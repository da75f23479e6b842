package dev.commonground.source;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The terms of one map or list, with their places. A million rules hold these, so the places are plain ints. */
public final class Terms {
    public static final Terms NONE = new Builder(0).build();

    private static final int INTS_PER_TERM = 4;

    private final Term[] terms;
    private final int[] places;

    /** By position, the place of each value of the terms that list some. */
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
        return listed == null ? placeAt(INTS_PER_TERM * position + 2, file) : listed.get(value);
    }

    private Place placeAt(int at, SourceFile file) {
        return new Place(file, places[at], places[at + 1]);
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
            int at = INTS_PER_TERM * size;
            places[at] = name.line();
            places[at + 1] = name.column();
            places[at + 2] = value.line();
            places[at + 3] = value.column();
            if (!listed.isEmpty()) {
                listedPlaces = listedPlaces.isEmpty() ? new HashMap<>() : listedPlaces;
                listedPlaces.put(size, listed);
            }
            terms[size++] = term;
        }

        public boolean mentions(Term term) {
            for (int i = 0; i < size; i++) {
                if (terms[i].key().hashCode() == term.key().hashCode()
                        && terms[i].key().equals(term.key())) {
                    return true;
                }
            }
            return false;
        }

        public Terms build() {
            return new Terms(size == terms.length ? terms : Arrays.copyOf(terms, size), places, listedPlaces);
        }
    }
}
