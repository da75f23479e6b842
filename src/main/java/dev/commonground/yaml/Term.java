package dev.commonground.yaml;

import dev.commonground.policy.Condition;
import dev.commonground.policy.Names;
import dev.commonground.policy.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A condition as it was typed. Equal simple terms are mostly one object: see {@link RecentTerms}. */
final class Term {
    /** How a term was written. */
    enum Form {
        /** {@code name}, or {@code not name}. */
        FLAG,
        ANY_OF,
        NONE_OF
    }

    final String attribute;
    final String key;
    final Form form;
    final List<String> values;

    /** The place of each value, unless the term is simple and shared. */
    final List<Place> valuePlaces;

    @Nullable
    Condition bound;

    Term(String attribute, Form form, List<String> values, List<Place> valuePlaces) {
        this.attribute = attribute;
        this.key = Names.fold(attribute);
        this.form = form;
        this.values = values;
        this.valuePlaces = valuePlaces;
    }
}
