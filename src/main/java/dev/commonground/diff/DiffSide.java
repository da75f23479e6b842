package dev.commonground.diff;

import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Policy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One side of a diff.
 *
 * @param policy what the teams wrote; null if only the merged policy is at hand
 */
public record DiffSide(MergedRules merged, @Nullable Policy policy, List<Unread> unread) {
    /**
     * Something that looks like policy, and was not read.
     *
     * @param file below the policy directory
     * @param digest a hash of its content; empty if the content is unknown
     */
    public record Unread(String file, String reason, String digest) {}

    public static DiffSide of(MergedRules merged) {
        return new DiffSide(merged, null, List.of());
    }
}
