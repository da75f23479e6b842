package dev.commonground.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A generated policy. An attribute with no values listed is boolean. */
record Workload(Map<String, List<String>> attributes, List<Row> rules) {
    static final List<String> VALUES = List.of("v0", "v1", "v2", "v3");
    private static final int TEAMS = 50;

    /** A rule with one conclusion. */
    record Row(Map<String, String> when, String attribute, String value) {}

    Workload() {
        this(new LinkedHashMap<>(), new ArrayList<>());
    }

    /** Declares attributes that are named by the prefix and a number. */
    List<String> declare(String prefix, int count, List<String> values) {
        List<String> names = IntStream.range(0, count).mapToObj(i -> prefix + i).toList();
        names.forEach(name -> attributes.put(name, values));
        return names;
    }

    Path writeTo(Path folder) throws IOException {
        return writeTo(folder, false);
    }

    /** Writes the vocabulary, and the rules as one ordered list, or else dealt out among the teams at random. */
    Path writeTo(Path folder, boolean isOrdered) throws IOException {
        Map<String, StringBuilder> files = new TreeMap<>();
        StringBuilder vocabulary = new StringBuilder("attributes:\n");
        attributes.forEach((name, values) ->
                vocabulary.append("  " + name + ": " + (values.isEmpty() ? "boolean" : values.toString()) + "\n"));
        files.put("vocabulary", vocabulary);
        Random random = new Random(1);
        for (int i = 0; i < rules.size(); i++) {
            Row rule = rules.get(i);
            files.computeIfAbsent(
                            "team" + random.nextInt(isOrdered ? 1 : TEAMS),
                            team -> new StringBuilder(
                                    "team: " + team + (isOrdered ? "\nwins: first" : "") + "\nrules:\n"))
                    .append("  - id: r" + i + "\n    when: "
                            + rule.when().toString().replace("=", ": "))
                    .append("\n    then: {" + rule.attribute() + ": " + rule.value() + "}\n");
        }
        Files.createDirectories(folder);
        for (Map.Entry<String, StringBuilder> file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey() + ".yaml"), file.getValue());
        }
        return folder;
    }
}
