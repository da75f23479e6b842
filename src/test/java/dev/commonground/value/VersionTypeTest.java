package dev.commonground.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.junit.jupiter.api.Test;

class VersionTypeTest {
    private static final List<String> NUMBERS =
            List.of("0", "0", "1", "2", "9", "10", "007", "20260301", "12345678901234567890");
    private static final List<String> WORDS = List.of(
            "alpha", "beta", "milestone", "rc", "CR", "RC", "SNAPSHOT", "sp", "jre", "android", "a", "b", "M", "x86");
    private static final List<String> ALONE = List.of("final", "GA", "RELEASE", "0", "1", "12");

    private static String version(Random random) {
        Function<List<String>, String> pick = texts -> texts.get(random.nextInt(texts.size()));
        String numbers = Stream.generate(
                        () -> pick.apply(NUMBERS.subList(0, random.nextBoolean() ? 3 : NUMBERS.size())))
                .limit(1 + random.nextInt(4))
                .collect(Collectors.joining("."));
        return switch (random.nextInt(5)) {
            case 0 -> numbers;
            case 1 -> numbers + "-" + pick.apply(ALONE);
            case 2 -> numbers + "-" + pick.apply(WORDS);
            default -> numbers + "-" + pick.apply(WORDS) + pick.apply(List.of("", "-", ".")) + (1 + random.nextInt(11));
        };
    }

    @Test
    void theOrderIsMavensOnDottedNumbersWithAQualifier() {
        Random random = new Random(1);
        List<String> versions =
                Stream.generate(() -> version(random)).limit(700).toList();
        for (String one : versions) {
            for (String other : versions) {
                int expected = Integer.signum(new ComparableVersion(one).compareTo(new ComparableVersion(other)));
                if (Integer.signum(Types.VERSION.compareTexts(one, other)) != expected) {
                    throw new AssertionError(one + " against " + other + " should be " + expected);
                }
            }
        }
    }

    @Test
    void betweenAnyTwoThereIsAnother() {
        Random random = new Random(2);
        List<Version> sorted = Stream.generate(() -> version(random) + (random.nextInt(4) == 0 ? "-sp" : ""))
                .limit(5_000)
                .map(Types.VERSION::parse)
                .distinct()
                .sorted(Types.VERSION)
                .toList();
        for (int at = 1; at < sorted.size(); at++) {
            Version between = Types.VERSION.parse(
                    Types.VERSION.between(sorted.get(at - 1), sorted.get(at)).typed());

            assertThat(List.of(sorted.get(at - 1), between, sorted.get(at)))
                    .doesNotHaveDuplicates()
                    .isSortedAccordingTo(Types.VERSION);
        }
    }

    @Test
    void mavensCircleIsAnOrderHere() {
        assertThat(List.of("1.0.0.alpha.1", "1", "1-jre")).isSortedAccordingTo(Types.VERSION::compareTexts);
        assertThat(Types.VERSION.compareTexts("1.0.0.alpha.1", "1-jre")).isNegative();
    }
}
