package dev.commonground.bench;

import dev.commonground.CommonGround;
import dev.commonground.MergedPolicy;
import dev.commonground.Outcome;
import dev.commonground.model.RandomTable;
import dev.commonground.testing.Dmn;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decision tables as files: DMN for both engines, and a large CSV. */
final class Tables {
    private static final int BANDS = 10;

    private Tables() {}

    /** Compares decisions with KIE's engine on seeded random tables of every hit policy that is merged, and says how many. */
    static int agreeWithKie(int tables, Path folder) throws IOException {
        int decisions = 0;
        for (int seed = 0; seed < tables; seed++) {
            RandomTable table = new RandomTable(seed, false);
            Path file = Files.writeString(folder.resolve("random.dmn"), table.dmn());
            MergedPolicy ours =
                    CommonGround.policies(file).check().mergedPolicy().orElseThrow();
            Function<Map<String, ?>, Object> theirs = Kie.engine(Files.readString(file), "d");
            for (RandomTable.Point point : RandomTable.points()) {
                Object result = theirs.apply(point.facts());
                for (String output : table.outputs) {
                    Outcome outcome = ours.decide(point.facts()).get(output);
                    if (!agree(
                            outcome,
                            result instanceof Map<?, ?> several ? several.get(output.substring(2)) : result,
                            table.breaksHitPolicy(point))) {
                        throw new IllegalStateException(
                                "seed " + seed + ", " + point + ": " + outcome + ", but KIE gives " + result);
                    }
                }
                decisions++;
            }
        }
        return decisions;
    }

    /** Where the hit policy is broken, KIE gives an error in place of a result, and the check has reported that. */
    private static boolean agree(Outcome ours, Object theirs, boolean breaksHitPolicy) {
        if (breaksHitPolicy || ours.status() != Outcome.Status.DECIDED) {
            return theirs == null && (breaksHitPolicy || ours.status() == Outcome.Status.UNDECIDED);
        }
        return ours.value().startsWith("[")
                ? ours.value(Set.class)
                        .equals(Stream.ofNullable((List<?>) theirs)
                                .flatMap(List::stream)
                                .map(Object::toString)
                                .collect(Collectors.toSet()))
                : ours.value().equals(String.valueOf(theirs));
    }

    /** Random boxes over some numbers, which overlap here and there and leave gaps. */
    static String ranges(int rows, int columns, int widest) {
        Random random = new Random(1);
        Supplier<String> range = () -> {
            int low = random.nextInt(100);
            return "[" + low + ".." + (low + 1 + random.nextInt(widest)) + ")";
        };
        List<String> inputs =
                IntStream.range(0, columns).mapToObj(column -> "x" + column).toList();
        return Kie.model(
                inputs,
                Dmn.table(
                        "ANY",
                        String.join(":number | ", inputs) + ":number -> ",
                        Stream.generate(() ->
                                        Stream.generate(range).limit(columns).collect(Collectors.joining(" | "))
                                                + " -> " + random.nextInt(4))
                                .limit(rows)
                                .toArray(String[]::new)));
    }

    /** A complete tariff with no overlaps: bands of two numbers for each product. */
    static Path tariff(int rows, Path file) throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("product,weight,distance,fee\n");
        for (int row = 0; row < rows; row++) {
            text.append("p" + row / (BANDS * BANDS) + "," + band(row / BANDS % BANDS, 5) + "," + band(row % BANDS, 100)
                    + "," + BigDecimal.valueOf(random.nextInt(10_000), 2) + "\n");
        }
        return Files.writeString(file, text);
    }

    private static String band(int band, int width) {
        return band == 0
                ? "< " + width
                : band == BANDS - 1 ? ">= " + band * width : "[" + band * width + ".." + (band + 1) * width + ")";
    }
}
