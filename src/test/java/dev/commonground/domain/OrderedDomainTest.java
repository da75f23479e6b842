package dev.commonground.domain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.source.Declaration;
import dev.commonground.source.Place;
import dev.commonground.source.SourceFile;
import dev.commonground.value.Types;
import dev.commonground.value.ValueType;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderedDomainTest {
    private static OrderedDomain<?> line(ValueType type, String bounds, String points) {
        List<String> ends = Stream.of(bounds.split("\\.\\.", -1))
                .map(end -> end.isEmpty() ? null : end)
                .toList();
        return OrderedDomain.of(
                Declaration.of("n", type, List.of(), Place.startOf(SourceFile.named("a.yaml")))
                        .with(new Declaration.Order(false, null, ends.get(0), ends.get(1))),
                List.of(points.split(" ", -1)));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            INTEGER, ..,    3 4 4.0 6,             2 3 4 5 6 7
            INTEGER, 0..10, 0 9 12,                0 1 9 10
            NUMBER,  ..,    3 4,                   2 3 3.1 4 5
            NUMBER,  0..1,  0.40 0.41,             0 0.1 0.4 0.401 0.41 0.5 1
            NUMBER,  ..0,   -2.5,                  -3 -2.5 -2 0
            DATE,    ..,    2026-02-28 2026-03-01, 2026-02-27 2026-02-28 2026-03-01 2026-03-02
            DATE,    ..,    0000-01-01 9999-12-31, 0000-01-01 0000-01-02 9999-12-31
            """)
    void hasACellForEachPointAndEachStretchThatHoldsAValue(String type, String bounds, String points, String samples) {
        OrderedDomain<?> line = line(Types.named(type), bounds, points);
        List<String> found = IntStream.range(0, line.size())
                .mapToObj(cell -> line.sample(cell).text())
                .toList();
        assertThat(String.join(" ", found)).isEqualTo(samples);
        assertThat(found)
                .map(sample -> line.locate(sample).cell())
                .isEqualTo(IntStream.range(0, line.size()).boxed().toList());
    }
}
