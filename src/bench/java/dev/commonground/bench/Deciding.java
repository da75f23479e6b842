package dev.commonground.bench;

import dev.commonground.CommonGround;
import dev.commonground.MergedPolicy;
import dev.commonground.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The time of one decision, from a map of facts to the value. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 10, time = 1)
public class Deciding {
    private static final int QUESTIONS = 1_024;

    /** A merged policy, and questions to put to it in turn. */
    public abstract static class Questions {
        final List<Map<String, String>> all = new ArrayList<>();
        MergedPolicy policy;
        private int asked;

        void load(Workload workload, String name, List<String> inputs) throws IOException {
            policy = CommonGround.policies(workload.writeTo(Path.of("target/bench/work", name)))
                    .check()
                    .mergedPolicy()
                    .orElseThrow();
            Random random = new Random(1);
            while (all.size() < QUESTIONS) {
                Map<String, String> facts = new HashMap<>();
                inputs.forEach(input -> facts.put(input, Shape.pick(Workload.VALUES, random)));
                all.add(facts);
            }
        }

        Map<String, String> next() {
            asked = (asked + 1) % QUESTIONS;
            return all.get(asked);
        }
    }

    /** A tree of 100 rules over 8 inputs, on which both engines must agree. */
    @State(Scope.Thread)
    public static class Table extends Questions {
        Function<Map<String, ?>, Object> kie;

        @Setup
        public void setUp() throws IOException {
            Workload tree = new Workload();
            Shape.tree(tree, 100, 8, new Random(1));
            load(
                    tree,
                    "decide-tree",
                    tree.attributes().keySet().stream()
                            .filter(name -> name.startsWith("input"))
                            .toList());
            kie = Kie.engine(Kie.model(tree, "FIRST"), "result");
            for (Map<String, String> facts : all) {
                if (!policy.decide(facts).get("result").value().equals(kie.apply(facts))) {
                    throw new IllegalStateException("the engines disagree on " + facts);
                }
            }
        }
    }

    /** The shape {@code org}, with some of its 200 inputs given. */
    @State(Scope.Thread)
    public static class Org extends Questions {
        @Param({"10000", "100000"})
        public int rules;

        @Param({"1", "200"})
        public int facts;

        @Setup
        public void setUp() throws IOException {
            Workload org = Shape.ORG.generate(rules);
            load(org, "org" + rules, inputs(org, facts));
            // Or the garbage of the merge would be collected while decisions are timed.
            System.gc();
        }
    }

    /** A tariff or a tree of paths, asked just inside its own rules. */
    @State(Scope.Thread)
    public static class Typed extends Questions {
        @Param({"RANGES", "PATHS"})
        public String shape;

        @Param({"1000", "100000"})
        public int rules;

        @Setup
        public void setUp() throws IOException {
            Workload workload = new Workload();
            policy = CommonGround.policies(TypedShape.valueOf(shape)
                            .writeTo(Path.of("target/bench/work", "decide" + shape + rules), rules, workload))
                    .check()
                    .mergedPolicy()
                    .orElseThrow();
            Random random = new Random(1);
            while (all.size() < QUESTIONS) {
                Map<String, String> facts = new HashMap<>(
                        shape.equals("PATHS")
                                ? Map.of("path", "x")
                                : Map.of("amount", "0", "weight", "0", "score", "0", "day", "1970-01-01"));
                Shape.pick(workload.rules(), random)
                        .when()
                        .forEach((name, condition) -> facts.put(
                                name, condition.replaceAll("\\.\\..*|'", "").replace("**", "file")));
                all.add(facts);
            }
            System.gc();
        }
    }

    /** The shape {@code chain}, of which the facts touch a few rules at the start, however long it is. */
    @State(Scope.Thread)
    public static class Chain extends Questions {
        @Param({"1000", "100000"})
        public int rules;

        @Setup
        public void setUp() throws IOException {
            load(Shape.CHAIN.generate(rules), "chain" + rules, List.of());
            System.gc();
        }
    }

    @Benchmark
    public String typed(Typed typed) {
        return typed.policy.decide(typed.next()).get("result").value();
    }

    @Benchmark
    public List<String> missingFacts(Chain chain) {
        return chain.policy.decide(Map.of()).get("step10").missingFacts();
    }

    @Benchmark
    public Outcome.Status absentAsFalse(Chain chain) {
        return chain.policy.withAbsentAsFalse().decide(Map.of()).get("step10").status();
    }

    @Benchmark
    public String commonGround(Table table) {
        return table.policy.decide(table.next()).get("result").value();
    }

    @Benchmark
    public Object kie(Table table) {
        return table.kie.apply(table.next());
    }

    @Benchmark
    public Outcome.Status org(Org org) {
        return org.policy.decide(org.next()).get("decision0").status();
    }

    private static List<String> inputs(Workload org, int count) {
        return org.attributes().keySet().stream().limit(count).toList();
    }

    private static String describe(BenchmarkParams org) {
        Workload workload = Shape.ORG.generate(Integer.parseInt(org.getParam("rules")));
        List<String> given = inputs(workload, Integer.parseInt(org.getParam("facts")));
        long touched = workload.rules().stream()
                .filter(rule -> !Collections.disjoint(given, rule.when().keySet()))
                .count();
        return String.format(
                Locale.ROOT,
                " %,d, %d facts, which %,d rules mention",
                workload.rules().size(),
                given.size(),
                touched);
    }

    static List<String> run() throws RunnerException {
        List<String> lines = new ArrayList<>();
        for (RunResult run : new Runner(new OptionsBuilder()
                        .include(Deciding.class.getName())
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run()) {
            String sizes = run.getParams().getParam("facts") != null
                    ? describe(run.getParams())
                    : run.getParams().getParamsKeys().stream()
                            .map(key -> " " + run.getParams().getParam(key))
                            .collect(Collectors.joining());
            lines.add(String.format(
                    Locale.ROOT,
                    "decide %s%s: %.2f +- %.2f microseconds",
                    run.getPrimaryResult().getLabel(),
                    sizes,
                    run.getPrimaryResult().getScore(),
                    run.getPrimaryResult().getScoreError()));
        }
        return lines;
    }
}
