package dev.commonground.policy;

import dev.commonground.source.Place;
import dev.commonground.source.Term;
import java.util.List;

/**
 * What a team relies on in every full situation in which one of the alternatives of {@code when} holds.
 *
 * @param conditions those alternatives as they were written
 */
public record Guarantee(
        String id,
        String team,
        String description,
        Place place,
        List<Conjunction> when,
        List<Term> conditions,
        List<Expectation> expect) {
    /** The attributes that it expects something of; of a set, every member. */
    public List<Attribute> subjects() {
        return expect.stream()
                .flatMap(expectation -> expectation.alternatives().stream())
                .flatMap(alternative -> alternative.asList().stream())
                .map(condition -> condition.attribute().declared())
                .distinct()
                .flatMap(attribute -> attribute.parts().stream())
                .toList();
    }
}
