package dev.commonground.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entry of {@code examples} as it was typed.
 *
 * @param document the maps, lists and texts that stand in place of {@code given}; or null
 * @param violates the gates that the document must violate, and no others; null if it does not say
 */
public record WrittenExample(
        String description,
        Place place,
        Terms given,
        @Nullable Object document,
        Terms expect,
        @Nullable List<WrittenRule.Reference> violates) {}
