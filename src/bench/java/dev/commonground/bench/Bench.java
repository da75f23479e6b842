package dev.commonground.bench;

import dev.commonground.CommonGround;
import dev.commonground.bench.Processes.Command;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Measures each figure of docs/performance.md. Takes the command line's jar, Maven's home, and the parts to run. */
public final class Bench {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String CLEAN = "0 errors, 0 warnings";

    private final Path jar;
    private final Path work;
    private final Processes processes;
    private final StringBuilder results = new StringBuilder();

    private Bench(Path jar) throws IOException {
        this.jar = jar;
        work = Files.createDirectories(jar.resolveSibling("work"));
        processes = new Processes(work.resolve("last-run.log"));
    }

    public static void main(String[] args) throws Exception {
        Bench bench = new Bench(Path.of(args[0]));
        bench.print(
                "Java %s, %d processors",
                Runtime.version(), Runtime.getRuntime().availableProcessors());
        for (String part : args[2].split(",", -1)) {
            switch (part) {
                case "merge" -> bench.merge();
                case "million" -> bench.million();
                case "typed" -> bench.typed();
                case "guarantees" -> bench.guarantees();
                case "classic" -> bench.classic();
                case "table" -> bench.table();
                case "diff" -> bench.diff();
                case "enforce" -> bench.enforce();
                case "files" -> bench.files();
                case "decide" -> Deciding.run().forEach(line -> bench.print("%s", line));
                case "plugin" -> bench.plugin(Path.of(args[1]));
                default ->
                    throw new IllegalArgumentException(
                            part
                                    + " is none of merge, million, typed, guarantees, classic, table, files, diff, enforce, decide, plugin");
            }
        }
        Files.writeString(bench.jar.resolveSibling("results.txt"), bench.results);
    }

    private void merge() throws IOException, InterruptedException {
        for (Shape shape : List.of(Shape.ORG, Shape.TREE, Shape.FAN, Shape.CHAIN, Shape.LAYERED)) {
            String expected = shape == Shape.LAYERED ? "Verdict: overlaps" : CLEAN;
            grow(shape.label(), write(shape, 10_000), write(shape, 100_000), expected);
        }
    }

    private void million() throws IOException, InterruptedException {
        for (Shape shape : List.of(Shape.ORG, Shape.TREE, Shape.FAN, Shape.CHAIN)) {
            timeMerge(shape.label() + " 1,000,000", write(shape, 1_000_000), "4g", 1, CLEAN);
        }
    }

    private void grow(String shape, Path small, Path large, String expected) throws IOException, InterruptedException {
        double less = timeMerge(shape + " 10,000", small, "512m", 5, expected);
        print(
                "  ten times the rules take %.1f times as long",
                timeMerge(shape + " 100,000", large, "512m", 3, expected) / less);
    }

    private double timeMerge(String name, Path folder, String heap, int rounds, String expected)
            throws IOException, InterruptedException {
        double[] seconds =
                processes.medians(rounds, reading(folder, heap), merging(folder, heap, "complete", expected));
        if (Files.readString(work.resolve("output/report.json")).contains("\"check\": \"undecided\"")) {
            throw new IllegalStateException("the solver gave up on " + name);
        }
        print(
                "merge %s in %s: %.2f s, %.1f times the reading (%.2f s)",
                name, heap, seconds[1], seconds[1] / seconds[0], seconds[0]);
        return seconds[1];
    }

    private void typed() throws IOException, InterruptedException {
        for (TypedShape shape : TypedShape.values()) {
            String name = shape.name().toLowerCase(Locale.ROOT);
            Path small = shape.writeTo(work.resolve(name), 10_000);
            if (shape == TypedShape.ORDERED) {
                timeMerge(name + " 10,000", small, "512m", 5, "Verdict: consistent");
            } else {
                grow(name, small, shape.writeTo(work.resolve(name + "-large"), 100_000), CLEAN);
            }
        }
    }

    /** Each guarantee says what one rule with no exception does, so that all must be proved. */
    private void guarantees() throws IOException, InterruptedException {
        Workload org = Shape.ORG.generate(100_000);
        Path plain = org.writeTo(work.resolve("without-guarantees"));
        Path promised = org.writeTo(work.resolve("with-guarantees"));
        StringBuilder text = new StringBuilder("guarantees:\n");
        for (int i = 0; i < 1_000; i++) {
            // The last rule of every fifth decision: half of those depend on another decision.
            Workload.Row rule = org.rules().get(100 * i + 19);
            text.append("  - {id: g" + i + ", when: " + rule.when().toString().replace("=", ": ") + ", expect: {"
                    + rule.attribute() + ": " + rule.value() + "}}\n");
        }
        Files.writeString(promised.resolve("promises.yaml"), text);
        double[] seconds = processes.medians(
                7,
                merging(plain, "512m", "complete", CLEAN),
                merging(promised, "512m", "complete", "Proved 1,000 of 1,000"));
        print(
                "merge org 100,000 with 1,000 guarantees: %.2f s, %.0f%% more than without (%.2f s)",
                seconds[1], 100 * (seconds[1] / seconds[0] - 1), seconds[0]);
    }

    /** {@code classic} refuses nested exceptions, which leaves these two shapes. */
    private void classic() throws IOException, InterruptedException {
        for (Shape shape : List.of(Shape.FAN, Shape.CHAIN)) {
            Path folder = write(shape, 10_000);
            double[] seconds =
                    processes.medians(5, reading(folder, "512m"), merging(folder, "512m", "classic", "Found 0 errors"));
            print(
                    "classic %s 10,000: %.2f s, %.1f times the reading (%.2f s)",
                    shape.label(), seconds[1], seconds[1] / seconds[0], seconds[0]);
        }
    }

    private void table() throws Exception {
        Workload large = Shape.TABLE.generate(10_000);
        timeTable(large, "Verdict: refused");
        // A table this dense has rules that their exceptions cover. Without those, the search for overlaps runs too.
        CommonGround.policies(work.resolve("table")).check().findings().stream()
                .map(conflict -> Integer.parseInt(conflict.rules().get(0).replaceAll(".*/r", "")))
                .sorted(Comparator.reverseOrder())
                .forEach(covered -> large.rules().remove((int) covered));
        timeTable(large, "Verdict: overlaps");
    }

    private void files() throws Exception {
        print("%,d decisions on 700 random DMN tables agree with KIE's engine", Tables.agreeWithKie(700, work));
        againstKie("lists", Kie.model(Shape.TABLE.generate(300), "ANY"));
        for (int widest : List.of(20, 30)) {
            againstKie("3 ranges up to " + widest + " wide", Tables.ranges(300, 3, widest));
        }
        double[] seconds = processes.medians(
                5,
                merging(Tables.tariff(10_000, work.resolve("small.csv")), "512m", "complete", CLEAN),
                merging(Tables.tariff(100_000, work.resolve("large.csv")), "512m", "complete", CLEAN));
        print(
                "merge a CSV of 100,000 rows in 512m: %.2f s, %.1f times 10,000 rows (%.2f s)",
                seconds[1], seconds[1] / seconds[0], seconds[0]);
    }

    /** The edit gives another value to a rule of a decision that others depend on. */
    private void diff() throws IOException, InterruptedException {
        Workload org = Shape.ORG.generate(100_000);
        String before = mergedPolicyOf(org, "before");
        Workload.Row edited = org.rules().get(19);
        org.rules()
                .set(
                        19,
                        new Workload.Row(
                                edited.when(),
                                edited.attribute(),
                                edited.value().equals("v0") ? "v1" : "v0"));
        String after = mergedPolicyOf(org, "after");
        double[] seconds = processes.medians(
                5,
                running(Loading.class, "512m", before, after),
                new Command(
                        List.of(
                                JAVA,
                                "-Xmx512m",
                                "-jar",
                                jar.toString(),
                                "diff",
                                before,
                                after,
                                "--output",
                                work.resolve("output").toString()),
                        " of 5,000 decisions"));
        print(
                "diff org 100,000 with one rule edited: %.2f s, %.1f times loading both (%.2f s)",
                seconds[1], seconds[1] / seconds[0], seconds[0]);
    }

    private void enforce() throws IOException, InterruptedException {
        Path policies = Path.of("it/example-pods/src/main/policies");
        Path merged = work.resolve("pods-merged/merged-policy.json");
        CommonGround.policies(policies).merge(merged.getParent());
        Path pods = Pods.writeYaml(10_000, work.resolve("pods"));
        String judged = "Judged 10,000 documents: 200 errors";
        double[] seconds = processes.medians(
                7,
                reading(pods, "256m"),
                enforcing(merged, pods, "256m", judged),
                enforcing(policies, pods, "256m", judged));
        print(
                "enforce 10,000 pods in 256m: %.2f s, %.1f times the reading (%.2f s); from policy files %.2f s, %.1f times",
                seconds[1], seconds[1] / seconds[0], seconds[0], seconds[2], seconds[2] / seconds[0]);
        Path lines = Pods.writeJsonLines(1_000_000, work.resolve("pods.jsonl"));
        print(
                "enforce 1,000,000 lines of JSON (%,d MB) in 64m: %.1f s",
                Files.size(lines) >> 20,
                processes.time(enforcing(merged, lines, "64m", "Judged 1,000,000 documents: 20,000 errors")));
        Files.delete(lines);
    }

    private Command enforcing(Path policy, Path documents, String heap, String expected) {
        String output = work.resolve("output").toString();
        return new Command(
                List.of(
                        JAVA,
                        "-Xmx" + heap,
                        "-jar",
                        jar.toString(),
                        "enforce",
                        policy.toString(),
                        documents.toString(),
                        "--output",
                        output,
                        "--fail-on",
                        "never"),
                expected);
    }

    private String mergedPolicyOf(Workload workload, String name) throws IOException {
        Path output = work.resolve(name + "-merged");
        CommonGround.policies(workload.writeTo(work.resolve(name))).merge(output);
        return output.resolve("merged-policy.json").toString();
    }

    private void againstKie(String kind, String model) throws Exception {
        Path file = Files.writeString(work.resolve(kind + ".dmn"), model);
        double ours = warmMedian(
                200, () -> CommonGround.policies(file).check().findings().size());
        double theirs = warmMedian(3, () -> Kie.analyse(Files.readString(file)));
        print(
                "DMN with 300 rows of %s, warm: %.1f ms; KIE %.1f s, %.0f times as long",
                kind, 1000 * ours, theirs, theirs / ours);
    }

    private void timeTable(Workload table, String verdict) throws IOException, InterruptedException {
        double seconds =
                processes.medians(3, merging(table.writeTo(work.resolve("table")), "512m", "complete", verdict))[0];
        print(
                "merge table %,d: %.2f s, %d lines on the console; %s",
                table.rules().size(), seconds, processes.lastOutput().lines().count(), verdict);
    }

    /** Runs a search for findings twice as often as it is timed, and times the later half. */
    private static double warmMedian(int rounds, Callable<Integer> search) throws Exception {
        double[] seconds = new double[rounds];
        for (int round = 0; round < 2 * rounds; round++) {
            long start = System.nanoTime();
            if (search.call() == 0) {
                throw new IllegalStateException("no overlap was found in the table");
            }
            seconds[round % rounds] = (System.nanoTime() - start) / 1e9;
        }
        return Processes.median(seconds);
    }

    private void plugin(Path mavenHome) throws IOException, InterruptedException {
        String mvn = mavenHome.resolve("bin").resolve("mvn").toString();
        processes.time(new Command(List.of(mvn, "-B", "-f", "it/quickstart", "verify"), CLEAN));
        double[] seconds = processes.medians(
                21,
                new Command(
                        List.of(mvn, "-B", "-o", "-f", "it/quickstart", "verify", "-DcommonGround.skip"),
                        "BUILD SUCCESS"),
                new Command(List.of(mvn, "-B", "-o", "-f", "it/quickstart", "verify"), CLEAN));
        print(
                "it/quickstart: %.2f s, %.0f%% over skip (%.2f s)",
                seconds[1], 100 * (seconds[1] / seconds[0] - 1), seconds[0]);
    }

    private Path write(Shape shape, int size) throws IOException {
        return shape.generate(size).writeTo(work.resolve(shape.label() + size));
    }

    private Command reading(Path folder, String heap) {
        return running(EventReading.class, heap, folder.toString());
    }

    private Command running(Class<?> main, String heap, String... arguments) {
        String classPath = jar + File.pathSeparator + jar.resolveSibling("test-classes");
        return new Command(
                Stream.concat(Stream.of(JAVA, "-Xmx" + heap, "-cp", classPath, main.getName()), Stream.of(arguments))
                        .toList(),
                "");
    }

    private Command merging(Path folder, String heap, String strategy, String expected) {
        String output = work.resolve("output").toString();
        return new Command(
                List.of(
                        JAVA,
                        "-Xmx" + heap,
                        "-jar",
                        jar.toString(),
                        "merge",
                        folder.toString(),
                        "--strategy",
                        strategy,
                        "--output",
                        output,
                        "--fail-on",
                        "never"),
                expected);
    }

    private void print(String format, Object... values) {
        String line = String.format(Locale.ROOT, format, values);
        System.out.println(line);
        results.append(line).append('\n');
    }
}
