package dev.commonground.yaml;

import dev.commonground.policy.Place;
import java.util.List;

/** The terms of one map or list of conditions. A million rules hold these, so their places are plain ints. */
final class Terms {
    static final Terms NONE = new Terms(0);

    private final Term[] terms;
    private final int[] places;

    Terms(int size) {
        terms = new Term[size];
        places = new int[4 * size];
    }

    void set(int position, Term term, TreeNode name, TreeNode value) {
        terms[position] = term;
        places[4 * position] = name.line();
        places[4 * position + 1] = name.column();
        places[4 * position + 2] = value.line();
        places[4 * position + 3] = value.column();
    }

    int size() {
        return terms.length;
    }

    Term get(int position) {
        return terms[position];
    }

    Place namePlace(int position, FileProblems file) {
        return file.at(places[4 * position], places[4 * position + 1]);
    }

    Place valuePlace(int position, int value, FileProblems file) {
        List<Place> listed = terms[position].valuePlaces;
        return listed.isEmpty() ? file.at(places[4 * position + 2], places[4 * position + 3]) : listed.get(value);
    }

    /** The first terms only. */
    Terms first(int count) {
        if (count == size()) {
            return this;
        }
        Terms fewer = new Terms(count);
        System.arraycopy(terms, 0, fewer.terms, 0, count);
        System.arraycopy(places, 0, fewer.places, 0, 4 * count);
        return fewer;
    }
}
