package dev.commonground.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** The generators of policies with numbers, dates, patterns or a group. All but {@code ordered} merge with no warning. */
enum TypedShape {
    /** A tariff: nested bands of three numbers and a date, nearly every bound different. */
    RANGES,
    /** Ownership: nested path patterns, of which the deepest wins. */
    PATHS,
    /** One list with {@code wins: first}, on numbers and values that overlap freely. */
    ORDERED,
    /** One group of {@code exclusive}, with a flag for each rule. */
    FLAGS;

    private static final List<String> TARIFF = List.of("amount", "weight", "score", "day");
    private static final int BANDS = 4;
    private static final int SUBFOLDERS = 8;

    private record Band(int low, int high) {}

    Path writeTo(Path folder, int size) throws IOException {
        return writeTo(folder, size, new Workload());
    }

    /** The same, and leaves the rules in a workload. */
    Path writeTo(Path folder, int size, Workload workload) throws IOException {
        Random random = new Random(1);
        workload.attributes().put("result", Workload.VALUES);
        String types = switch (this) {
            case RANGES -> ranges(workload, size, random);
            case PATHS -> paths(workload, size, random);
            case ORDERED -> ordered(workload, size, random);
            case FLAGS -> flags(workload, size, random);
        };
        workload.writeTo(folder, this == ORDERED);
        Files.writeString(folder.resolve("types.yaml"), this == FLAGS ? types : "attributes: {" + types + "}\n");
        return folder;
    }

    private static String otherThan(String value, Random random) {
        return Shape.pick(
                Workload.VALUES.stream().filter(other -> !other.equals(value)).toList(), random);
    }

    private static String ranges(Workload workload, int size, Random random) {
        List<Map<String, Band>> boxes = new ArrayList<>(List.of(Map.of()));
        workload.rules().add(new Workload.Row(Map.of(), "result", "v0"));
        for (int parent = 0; boxes.size() < size; parent++) {
            String name = Shape.pick(TARIFF, random);
            Band whole =
                    boxes.get(parent).getOrDefault(name, new Band(0, name.equals("day") ? 2_000_000 : 1_000_000_000));
            int width = (whole.high() - whole.low()) / BANDS;
            for (int i = 0; i < BANDS && boxes.size() < size; i++) {
                Map<String, Band> box = new TreeMap<>(boxes.get(parent));
                box.put(
                        name,
                        new Band(
                                whole.low() + i * width + random.nextInt(width / 4 + 1),
                                whole.low() + (i + 1) * width - 1 - random.nextInt(width / 4 + 1)));
                boxes.add(box);
                Map<String, String> when = new TreeMap<>();
                box.forEach((key, band) -> when.put(key, spelled(key, band.low()) + ".." + spelled(key, band.high())));
                workload.rules()
                        .add(new Workload.Row(
                                when,
                                "result",
                                otherThan(workload.rules().get(parent).value(), random)));
            }
        }
        return "amount: number, weight: integer, score: integer, day: date";
    }

    private static String spelled(String name, int value) {
        return switch (name) {
            case "amount" -> BigDecimal.valueOf(value, 2).toPlainString();
            case "day" -> LocalDate.ofEpochDay(value).toString();
            default -> String.valueOf(value);
        };
    }

    private static String paths(Workload workload, int size, Random random) {
        List<String> folders = new ArrayList<>(List.of(""));
        workload.rules().add(new Workload.Row(Map.of(), "result", "v0"));
        while (folders.size() < size) {
            int parent = (folders.size() - 1) / SUBFOLDERS;
            String folder = folders.get(parent) + "dir" + random.nextInt(100) + folders.size() % SUBFOLDERS + "/";
            folders.add(folder);
            workload.rules()
                    .add(new Workload.Row(
                            Map.of("path", "'" + folder + "**'"),
                            "result",
                            otherThan(workload.rules().get(parent).value(), random)));
        }
        return "path: text";
    }

    private static String flags(Workload workload, int size, Random random) {
        List<String> flags = workload.declare("flag", size, List.of());
        flags.forEach(flag -> workload.rules()
                .add(new Workload.Row(Map.of(flag, "true"), "result", Shape.pick(Workload.VALUES, random))));
        return "exclusive:\n  - " + flags + "\n";
    }

    private static String ordered(Workload workload, int size, Random random) {
        List<String> inputs = workload.declare("input", 4, Workload.VALUES);
        while (workload.rules().size() < size - 1) {
            Map<String, String> when =
                    new TreeMap<>(Map.of(Shape.pick(inputs, random), Shape.pick(Workload.VALUES, random)));
            for (String axis : List.of("x", "y")) {
                int low = random.nextInt(1_000_000);
                when.put(axis, low + ".." + (low + 1 + random.nextInt(100_000)));
            }
            workload.rules().add(new Workload.Row(when, "result", Shape.pick(Workload.VALUES, random)));
        }
        workload.rules().add(new Workload.Row(Map.of(), "result", "v0"));
        return "x: integer, y: integer";
    }
}
