package dev.commonground.policy;

import dev.commonground.source.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An outcome that a team relies on.
 *
 * @param document the maps, lists and texts that stand in place of the given facts; or null
 * @param violates the ids of the gates that the document must violate, and no others; null if it does not say
 */
public record Example(
        String team,
        String description,
        Conjunction given,
        @Nullable Object document,
        List<Expectation> expect,
        @Nullable List<String> violates,
        Place place) {}
