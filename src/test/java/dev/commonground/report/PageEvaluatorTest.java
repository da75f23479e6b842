package dev.commonground.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.MergedPolicy;
import dev.commonground.Outcome;
import dev.commonground.PolicyException;
import dev.commonground.check.CheckResult;
import dev.commonground.explain.FactsExplanation;
import dev.commonground.explain.TableView;
import dev.commonground.model.Atom;
import dev.commonground.model.ModelPolicy;
import dev.commonground.model.RandomPolicies;
import dev.commonground.model.RandomTable;
import dev.commonground.model.typed.Field;
import dev.commonground.model.typed.TypedPolicy;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.Browser;
import dev.commonground.testing.Policies;
import dev.commonground.text.Names;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The page's evaluator, which follows the documented rule, against the Java one. */
@Tag("browser")
class PageEvaluatorTest {
    private static final int SEEDS = TypedPolicy.SEEDS / 4;
    private static final String ANSWERS = forEachQuery("""
            return arguments[2].map(name => {
              const {status, value, atoms, certain} = evaluation.outcome(policy.attributes.get(name));
              const rules = [...new Set(atoms.flatMap(atom => atom.item?.id ?? []))].sort();
              const text = Array.isArray(value) ? `[${value.toSorted().join(", ")}]` : value;
              return status === "decided" ? `${text} [${rules.join(", ")}]` : `${status} [${certain.toSorted().join(", ")}]`;
            }).join("; ");
            """);
    private static final String GAVE_WAY = forEachQuery("""
            const yielded = policy.decisions.flatMap(decision => evaluation.outcome(decision).gaveWay);
            return [...new Set(yielded.map(({rule}) => rule.item.id))].sort();
            """);

    @TempDir
    static Path folder;

    private static Browser browser;

    private final Set<String> seen = new TreeSet<>();

    /** For a page and a list of facts, which are the first two arguments. */
    private static String forEachQuery(String statements) {
        return """
                (policy => arguments[1].map(query => {
                  try {
                    const evaluation = new Evaluation(policy, factsIn(query));
                    %s
                  } catch (error) {
                    if (error instanceof BadFacts) return "refused";
                    throw error;
                  }
                }))(new PlainRules(new DOMParser().parseFromString(arguments[0], "text/html").getElementById("panel").dataset.policy))
                """.formatted(statements);
    }

    @BeforeAll
    static void start() throws Exception {
        browser = new Browser(folder.resolve("profile"));
        browser.open(Policies.write(
                folder,
                "report.html",
                Policies.report(ReportFormat.HTML, Policies.run("attributes: {x: boolean}\nrules: {id: r, then: x}"))));
    }

    @AfterAll
    static void stop() throws Exception {
        browser.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"complete", "classic"})
    void agreesOnSeededPoliciesOfEveryType(String strategy) throws Exception {
        for (int seed = 0; seed < SEEDS; seed++) {
            TypedPolicy policy = new TypedPolicy(seed, strategy.equals("complete"));
            List<Map<String, Object>> situations = new ArrayList<>(policy.assignments(policy.inputs, false));
            // Some facts also give a decision.
            List<Map<String, Object>> overrides = policy.assignments(policy.decisions, false);
            Random random = new Random(seed);
            for (int i = 0; i < 30; i++) {
                Map<String, Object> facts = new TreeMap<>(situations.get(random.nextInt(situations.size())));
                facts.putAll(overrides.get(random.nextInt(overrides.size())));
                situations.add(facts);
            }
            compare(
                    Policies.run(RunOptions.defaults().withStrategy(strategy), policy.files),
                    situations,
                    "seed " + seed + policy);
        }
        assertThat(seen).contains("DECIDED", "UNDECIDED", "CONTRADICTORY", "refused");
    }

    @Test
    void namesTheRulesThatGaveWayAsExplainDoes() throws Exception {
        int named = 0;
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            TypedPolicy policy = new TypedPolicy(seed, true);
            CheckResult result = Policies.run(RunOptions.defaults(), policy.files);
            if (!result.isMerged()) {
                continue;
            }
            List<Map<String, Object>> situations =
                    policy.fullSituations().stream().limit(40).toList();
            List<List<String>> expected = situations.stream()
                    .map(facts ->
                            FactsExplanation.of(
                                            result.merged(), facts.toString().replaceAll("^\\{|}$", ""), false)
                                    .gaveWay()
                                    .stream()
                                    .map(gaveWay -> gaveWay.rule().id())
                                    .distinct()
                                    .sorted()
                                    .toList())
                    .toList();
            assertThat(browser.evaluate(
                            GAVE_WAY,
                            Policies.report(ReportFormat.HTML, result),
                            situations.stream().map(PageEvaluatorTest::query).toList()))
                    .as("seed %s%s%s", seed, policy, situations)
                    .isEqualTo(expected);
            named += expected.stream().mapToInt(List::size).sum();
        }
        assertThat(named).isGreaterThan(SEEDS);
    }

    @Test
    void agreesOnSeededChainsWithGroups() throws Exception {
        for (int seed = 0; seed < SEEDS; seed++) {
            ModelPolicy policy = RandomPolicies.small(seed);
            compare(
                    Policies.run(RunOptions.defaults(), policy.files()),
                    policy.situations().stream()
                            .map(atoms -> atoms.stream()
                                    .collect(Collectors.toMap(Atom::attribute, atom -> (Object) atom.value())))
                            .toList(),
                    "seed " + seed + "\n" + policy);
        }
        assertThat(seen).contains("DECIDED", "UNDECIDED", "CONTRADICTORY");
    }

    @Test
    void agreesOnSeededTablesOfEveryHitPolicy() throws Exception {
        for (int seed = 0; seed < SEEDS / 5; seed++) {
            String model = new RandomTable(seed, true).dmn();
            compare(
                    Policies.runFiles("t.dmn", model),
                    RandomTable.points().stream().map(RandomTable.Point::facts).toList(),
                    model);
        }
        assertThat(seen).contains("DECIDED", "UNDECIDED", "CONTRADICTORY");
    }

    @Test
    void readsNumbersExactlyAndRefusesWhatJavaRefuses() throws Exception {
        CheckResult result = Policies.run("""
                attributes:
                  n: {type: number, within: [-1, "(0..2]", "> 9007199254740992"]}
                  i: {type: integer, min: 0, max: 9}
                  day: date
                  __proto__: {type: set}
                  out: number
                rules:
                  - {id: default, then: {out: 0.10000000000000000001}}
                  - {id: huge, when: {n: "> 9007199254740993"}, then: {out: 9007199254740993}}
                  - {id: tiny, when: {n: "(0..0.10000000000000000001)"}, then: {out: -2}}
                  - {id: star, when: {n: -1, __proto__: 'a\\*', day: "< 2024-02-29", i: {not: 3}}, then: {out: 3}}
                """);
        List<Map<String, Object>> situations = new ArrayList<>();
        for (String n :
                "-1 -1.0 0 .1 0.10000000000000000001 2. 2.5 1e-400 1e-401 1e399 1e400 9007199254740993 9007199254740994 1,5 . e1 0x1"
                        .split(" ", -1)) {
            situations.add(Map.of("n", n));
        }
        for (String day : List.of("2024-02-28", "2024-02-29", "2023-02-29", "0001-01-01", "28.02.2024")) {
            for (String i : List.of("3", "+4.0", "4.5", "10", "-0")) {
                situations.add(Map.of("n", -1, "day", day, "i", i, "__proto__", List.of("a*", "b")));
            }
        }
        compare(result, situations, "");
        assertThat(seen).containsExactly("DECIDED", "UNDECIDED", "refused");
    }

    @Test
    void readsTheOtherOrderedTypesAndDefaultsAsJavaDoes() throws Exception {
        CheckResult result = Policies.run("""
                attributes:
                  v: {type: version, default: 1.10}
                  ip: {type: ip, optional: true}
                  at: {type: datetime, default: 2026-03-01}
                  tags: {type: set, default: [a]}
                  out: [old, inside, late, tagged, other]
                wins: first
                rules:
                  - {id: old, when: {v: "(,1.10-rc2]"}, then: {out: old}}
                  - {id: inside, when: {ip: [10.0.0.0/8, "fe80::/10"]}, then: {out: inside}}
                  - {id: late, when: {at: "> 2026-03-01T00:00Z"}, then: {out: late}}
                  - {id: tagged, when: {tags: a, ip: {exists: false}}, then: {out: tagged}}
                  - {id: other, then: {out: other}}
                """);
        List<Map<String, Object>> situations = new ArrayList<>(List.of(Map.of(), Map.of("tags", List.of())));
        Map.of(
                        "v", "1.9 1.10.0-CR2 1.10-rc.2 1.10-m3 1.10-m v1.10 1.10-SNAPSHOT 1.10.Final 1.x latest 1..2",
                        "ip",
                                "10.0.0.1 ::ffff:10.0.0.1 ::10.0.0.1 FE80::1 fec0:: 010.0.0.1 1::2::3 1:2:3:4:5:6:7::8 :: 256.0.0.1",
                        "at",
                                "2026-03-01T01:00+01:00 2026-03-01T00:00:00.000000001Z 2026-02-28T23:30-0100 2026-02-30 2026-03-01T24:00 x")
                .forEach((name, values) ->
                        List.of(values.split(" ", -1)).forEach(value -> situations.add(Map.of(name, value))));

        compare(result, situations, "");

        assertThat(seen).containsExactly("DECIDED", "refused");
    }

    private void compare(CheckResult result, List<Map<String, Object>> situations, String about) throws Exception {
        if (!result.isMerged() || result.totals().rules() == 0 || TableView.anyCannotBeMerged(result)) {
            return;
        }
        MergedPolicy policy = Policies.load(Policies.json(result));
        List<String> names = policy.decide(Map.of()).outcomes().stream()
                .map(Outcome::attribute)
                .toList();
        List<?> answers = (List<?>) browser.evaluate(
                ANSWERS,
                Policies.report(ReportFormat.HTML, result),
                situations.stream().map(PageEvaluatorTest::query).toList(),
                names);
        for (int i = 0; i < situations.size(); i++) {
            assertThat(answers.get(i))
                    .as("%s for %s in %s", names, situations.get(i), about)
                    .isEqualTo(answer(policy, situations.get(i)));
        }
    }

    private String answer(MergedPolicy policy, Map<String, Object> facts) {
        try {
            List<Outcome> outcomes = policy.decide(facts).outcomes();
            outcomes.forEach(outcome -> seen.add(outcome.status().name()));
            return outcomes.stream()
                    .map(outcome -> outcome.status() != Outcome.Status.DECIDED
                            ? Names.of(outcome.status()) + " " + new TreeSet<>(outcome.certainMembers())
                            : (outcome.value(Object.class) instanceof Set<?> set ? new TreeSet<>(set) : outcome.value())
                                    + " " + outcome.rules())
                    .collect(Collectors.joining("; "));
        } catch (PolicyException refused) {
            seen.add("refused");
            return "refused";
        }
    }

    private static String query(Map<String, Object> facts) {
        StringJoiner query = new StringJoiner("&");
        facts.forEach((name, value) -> (value instanceof List<?> set
                        ? set.isEmpty() ? List.of("") : set
                        : value == Field.ABSENT ? List.of() : List.of(value))
                .forEach(text ->
                        query.add(URLEncoder.encode(name, UTF_8) + "=" + URLEncoder.encode(text.toString(), UTF_8))));
        return query.toString();
    }
}
