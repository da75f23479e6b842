package dev.commonground.collect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RunsTest {
    private static final int LIMIT = 9;

    private static BitSet some(Random random) {
        return BitSet.valueOf(new long[] {random.nextInt(1 << LIMIT)});
    }

    @Test
    void behavesLikeASetOfBits() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20_000; trial++) {
            BitSet one = some(random);
            BitSet other = some(random);
            Runs a = Runs.of(one);
            Runs b = Runs.of(other);
            int at = random.nextInt(LIMIT);
            assertThat(a.toArray()).isEqualTo(one.stream().toArray());
            assertThat(a.contains(at)).isEqualTo(one.get(at));
            assertThat(a.next(at)).isEqualTo(one.nextSetBit(at));
            assertThat(a.nextAbsent(at)).isEqualTo(one.nextClearBit(at));
            assertThat(a.meets(b)).isEqualTo(one.intersects(other));
            assertThat(a.isWithin(b)).isEqualTo(one.stream().allMatch(other::get));
            assertThat(a.and(b).toArray())
                    .isEqualTo(one.stream().filter(other::get).toArray());
            assertThat(a.complement(LIMIT).toArray())
                    .isEqualTo(IntStream.range(0, LIMIT)
                            .filter(value -> !one.get(value))
                            .toArray());
            assertThat(Integer.signum(a.compareTo(b)))
                    .isEqualTo(Integer.signum(Arrays.compare(a.toArray(), b.toArray())));
            one.or(other);
            assertThat(Runs.union(List.of(a, b))).isEqualTo(Runs.of(one));
        }
    }
}
