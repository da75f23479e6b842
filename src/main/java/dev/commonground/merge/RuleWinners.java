package dev.commonground.merge;

import dev.commonground.collect.IntList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The opposed rules to which one rule, or one alternative of it, must give way, by their numbers. */
final class RuleWinners {
    final int rule;

    /** The more specific rules. For a final rule, also those that its attribute's {@code wins} puts first, since both are conflicts. */
    final IntList exceptions = new IntList();

    final IntList yieldedTo = new IntList();

    /** The rules that it yields to although {@code wins} does not put them first. */
    final IntList yieldedRank = new IntList();

    /** The rules that come first by {@code wins}, sorted. */
    int[] outranking = {};

    /** See {@link WinningRegions#cutBy}. */
    final int[] cutBy;

    boolean yieldsToEqual;

    RuleWinners(int rule, int[] cutBy) {
        this.rule = rule;
        this.cutBy = cutBy;
    }

    boolean isRanked() {
        return outranking.length > 0 || cutBy.length > 0 || !yieldedRank.isEmpty();
    }

    boolean isEmpty() {
        return exceptions.isEmpty() && yieldedTo.isEmpty() && !isRanked();
    }

    IntList allYieldedTo() {
        IntList all = IntList.of(yieldedTo.toArray());
        for (int other : yieldedRank.toArray()) {
            all.add(other);
        }
        return all;
    }

    IntStream winners() {
        return Stream.of(exceptions.toArray(), allYieldedTo().toArray(), outranking)
                .flatMapToInt(Arrays::stream);
    }

    void retain(IntPredicate isLive) {
        exceptions.retain(isLive);
        yieldedTo.retain(isLive);
        yieldedRank.retain(isLive);
        if (outranking.length > 0 && !Arrays.stream(outranking).allMatch(isLive)) {
            outranking = Arrays.stream(outranking).filter(isLive).toArray();
        }
    }
}
