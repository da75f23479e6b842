package dev.commonground.merge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.MergedPolicy;
import dev.commonground.Outcome;
import dev.commonground.check.CheckResult;
import dev.commonground.check.GapCheck;
import dev.commonground.check.Verdict;
import dev.commonground.diagnostic.Wording;
import dev.commonground.model.typed.TypedPolicy;
import dev.commonground.report.ConsoleReport;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.Policies;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Under an attribute's {@code wins}, a list first finds its own answer, and that answer then competes. */
class OwnListFirstTest {
    private static final List<String> FLAGS = List.of("p", "q", "r");
    private static final int SIZES = 4;
    private static final String HEADER = "p,q,r,size,fee\n";

    /** The flags that it tests, the sizes from and to which it holds, and its fee; null if it leaves that empty. */
    private record Row(Map<String, Boolean> flags, int from, int to, Integer fee) {
        static Row any(Random random) {
            Map<String, Boolean> flags = new TreeMap<>();
            FLAGS.stream()
                    .filter(flag -> random.nextInt(3) == 0)
                    .forEach(flag -> flags.put(flag, random.nextBoolean()));
            int from = random.nextBoolean() ? 0 : random.nextInt(SIZES);
            int to = random.nextBoolean() ? SIZES - 1 : from + random.nextInt(SIZES - from);
            return new Row(flags, from, to, random.nextInt(8) == 0 ? null : random.nextInt(4));
        }

        boolean matches(Row point) {
            return point.flags.entrySet().containsAll(flags.entrySet()) && from <= point.from && point.from <= to;
        }

        String csv() {
            return FLAGS.stream()
                            .map(flag -> Objects.toString(flags.get(flag), "-") + ",")
                            .collect(Collectors.joining())
                    + (from == 0 && to == SIZES - 1 ? "-" : from + ".." + to) + "," + Objects.toString(fee, "-") + "\n";
        }
    }

    private static List<Row> points() {
        return IntStream.range(0, SIZES << FLAGS.size())
                .mapToObj(bits -> new Row(
                        Map.of("p", (bits & 1) > 0, "q", (bits & 2) > 0, "r", (bits & 4) > 0),
                        bits >> 3,
                        bits >> 3,
                        null))
                .toList();
    }

    private static Optional<Integer> answerOf(List<Row> table, Row point) {
        return table.stream().filter(row -> row.matches(point)).findFirst().map(Row::fee);
    }

    /** The same table in one of three ways: as it is, upside down under `wins: last`, or with a row for each point. */
    private static void write(List<Row> table, int spelling, String team, Path folder) throws IOException {
        List<Row> rows = new ArrayList<>(table);
        if (spelling == 1) {
            Collections.reverse(rows);
        } else if (spelling == 2) {
            rows = points().stream()
                    .map(point -> new Row(
                            point.flags,
                            point.from,
                            point.to,
                            answerOf(table, point).orElse(null)))
                    .toList();
        }
        Policies.write(
                folder, team + "/fees.csv", HEADER + rows.stream().map(Row::csv).collect(Collectors.joining()));
        Policies.write(
                folder,
                team + "/tables.yaml",
                "tables: [{id: fees, file: fees.csv, wins: " + (spelling == 1 ? "last" : "first") + "}]");
    }

    @Test
    void theBestOfTheTablesOwnAnswersWinsHoweverTheyAreSpelled(@TempDir Path folder) throws IOException {
        for (int seed = 0; seed < TypedPolicy.SEEDS / 4; seed++) {
            Random random = new Random(seed * 7_919L + 1);
            boolean highest = seed % 2 == 0;
            List<List<Row>> tables = new ArrayList<>();
            Policies.write(
                    folder,
                    "vocabulary.yaml",
                    "attributes: {p: boolean, q: boolean, r: boolean, size: {type: integer, min: 0, max: 3}, fee: {type: integer, wins: %s}}"
                            .formatted(highest ? "highest" : "lowest"));
            for (String team : List.of("a", "b", "c")) {
                tables.add(Stream.generate(() -> Row.any(random))
                        .limit(1 + random.nextInt(4))
                        .toList());
                write(tables.get(tables.size() - 1), random.nextInt(3), team, folder);
            }
            CheckResult result = Policies.run(RunOptions.defaults(), folder);
            String about = "seed " + seed + " " + tables + "\n" + ConsoleReport.text(result);

            assertThat(result.verdict()).as(about).isEqualTo(Verdict.CONSISTENT);
            assertThat(Policies.findings(result, GapCheck.TYPE)).as(about).isEmpty();
            MergedPolicy merged = Policies.load(Policies.json(result));
            for (Row point : points()) {
                Map<String, Object> facts = new HashMap<>(point.flags);
                facts.put("size", point.from);
                Outcome fee = merged.decide(facts).get("fee");
                assertThat(
                                fee.status() == Outcome.Status.UNDECIDED
                                        ? Optional.empty()
                                        : Optional.of(Integer.valueOf(fee.value())))
                        .as("%s in %s", facts, about)
                        .isEqualTo(tables.stream()
                                .flatMap(table -> answerOf(table, point).stream())
                                .max(highest ? Comparator.naturalOrder() : Comparator.reverseOrder()));
            }
        }
    }

    private static final String VOCABULARY =
            "attributes: {docs: boolean, licence: boolean, approvals: {type: integer, wins: highest}}";
    private static final String PLATFORM =
            "wins: first\nrules: [{id: docs, when: docs, then: {approvals: 0}}, {id: otherwise, then: {approvals: 2}}]";

    @Test
    void aFinalRuleConflictsWithARowOnlyWhereThatWins() {
        String legal = "rules: [{id: licence, when: %s, then: {approvals: 1}, final: true}]";

        CheckResult inTheDocs = Policies.runFiles(
                "v.yaml", VOCABULARY, "platform.yaml", PLATFORM, "legal.yaml", legal.formatted("[docs, licence]"));
        CheckResult anywhere = Policies.runFiles(
                "v.yaml", VOCABULARY, "platform.yaml", PLATFORM, "legal.yaml", legal.formatted("licence"));

        assertThat(Policies.answer(inTheDocs, "approvals", "docs", true, "licence", true))
                .isEqualTo("1");
        assertThat(Policies.errors(anywhere))
                .singleElement()
                .satisfies(finding ->
                        assertThat(Policies.details(finding)).contains("Both apply when: not docs, licence"));
    }

    private static String manyExemptions(String concluded) {
        StringBuilder flags = new StringBuilder("wins: first\nattributes:\n");
        StringBuilder rules = new StringBuilder("rules:\n");
        for (int i = 0; i < 15; i++) {
            flags.append("  x%d: boolean\n  y%<d: boolean\n".formatted(i));
            rules.append("  - {id: r%d, when: [x%<d, y%<d], then: {%s: 0}}\n".formatted(i, concluded));
        }
        return flags + rules.toString() + "  - {id: otherwise, then: {" + concluded + ": 2}}\n";
    }

    @Test
    void aRegionPastTheLimitIsRefusedAndTheAdviceWorks() {
        String legal = "rules: [{id: licence, when: licence, then: {approvals: 1}}]";

        assertThat(Policies.errors(Policies.runFiles(
                        "v.yaml", VOCABULARY, "platform.yaml", manyExemptions("approvals"), "legal.yaml", legal)))
                .map(Wording::title)
                .containsExactly(
                        "the conditions under which platform/otherwise wins in its own list multiply out past the limit of 10,000 alternatives");
        CheckResult mended = Policies.runFiles(
                "v.yaml", VOCABULARY, "platform.yaml", manyExemptions("own"), "legal.yaml", legal, "more.yaml", """
                attributes: {own: integer}
                rules: [{id: none, when: {own: 0}, then: {approvals: 0}}, {id: two, when: {own: 2}, then: {approvals: 2}}]
                """);
        assertThat(Policies.answer(mended, "approvals", "x0", true, "y0", true, "licence", true))
                .isEqualTo("1");
    }
}
