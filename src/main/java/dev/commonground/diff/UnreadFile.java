package dev.commonground.diff;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Something that looks like policy, and that the diff does not cover. */
public record UnreadFile(Where side, String file, String reason) {
    /** The sides that have it. */
    public enum Where {
        BEFORE,
        AFTER,
        /** It is the same on both, so it hides no change. */
        BOTH
    }

    static List<UnreadFile> on(DiffSide before, DiffSide after) {
        Set<DiffSide.Unread> shared = new HashSet<>(before.unread());
        shared.retainAll(new HashSet<>(after.unread()));
        shared.removeIf(unread -> unread.digest().isEmpty());
        return Stream.of(
                        before.unread().stream()
                                .filter(Predicate.not(shared::contains))
                                .map(unread -> of(Where.BEFORE, unread)),
                        after.unread().stream()
                                .filter(Predicate.not(shared::contains))
                                .map(unread -> of(Where.AFTER, unread)),
                        shared.stream().map(unread -> of(Where.BOTH, unread)))
                .flatMap(Function.identity())
                .sorted(Comparator.comparing(UnreadFile::side)
                        .thenComparing(UnreadFile::file)
                        .thenComparing(UnreadFile::reason))
                .toList();
    }

    private static UnreadFile of(Where side, DiffSide.Unread unread) {
        return new UnreadFile(side, unread.file(), unread.reason());
    }
}
