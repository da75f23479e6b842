package dev.commonground.model.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.MergedPolicy;
import dev.commonground.Outcome;
import dev.commonground.check.CheckResult;
import dev.commonground.document.Document;
import dev.commonground.document.Situations;
import dev.commonground.files.DocumentFile;
import dev.commonground.logic.eval.AttributeOutcome;
import dev.commonground.logic.eval.Evaluator;
import dev.commonground.logic.eval.RuleSet;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.MergedRules;
import dev.commonground.read.tree.DocumentSink;
import dev.commonground.read.tree.TreeNode;
import dev.commonground.source.Place;
import dev.commonground.source.SourceFile;
import dev.commonground.source.Term;
import dev.commonground.testing.Policies;
import dev.commonground.testing.Seeds;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.json.JsonMapper;

/** Holds the reading of documents, and the gates, to a naive reading on seeded random policies and documents. */
class DocumentOracleTest {
    private static final int SEEDS = Seeds.count(800);
    private static final int DOCUMENTS = 20;

    private final Map<String, Integer> seen = new TreeMap<>();

    @Test
    void mapsJsonAndYamlGiveTheSituationsOfTheNaiveReading() {
        DocumentPolicy.forSeeds(SEEDS, policy -> {
            MergedRules merged = Policies.run(policy.text()).merged();
            Situations situations = new Situations(new RuleSet(merged), merged.documents());
            for (int at = 0; at < DOCUMENTS; at++) {
                Map<String, Object> data = policy.document();
                List<Map<String, Object>> expected = policy.situationsOf(data);
                List<Document> forms = List.of(
                        Document.plain(data, Place.startOf(SourceFile.named("plain"))),
                        parsed("d.json", JsonMapper.shared().writeValueAsString(data), situations),
                        parsed("d.yaml", new Yaml().dump(data), situations));
                for (Document document : forms) {
                    List<Map<String, Object>> read = new ArrayList<>();
                    situations.forEach(
                            document,
                            Situations.MOST,
                            situation -> read.add(factsOf(situation.facts().asFacts())));
                    assertThat(read)
                            .as("%s: %s", document.place().brief(), data)
                            .containsExactlyInAnyOrderElementsOf(expected);
                }
                expected.forEach(facts -> seen.merge(facts.size() + " known", 1, Integer::sum));
                seen.merge(expected.size() > 1 ? "several" : "one", 1, Integer::sum);
            }
        });
        assertThat(seen)
                .hasSize(7)
                .allSatisfy((kind, count) -> assertThat(count).isGreaterThan(SEEDS / 2));
    }

    private static Document parsed(String name, String text, Situations situations) {
        SourceFile source = SourceFile.named(name);
        List<Document> documents = new ArrayList<>();
        new DocumentFile(source, () -> new ByteArrayInputStream(text.getBytes(UTF_8)), true)
                .read(situations.selection(), new DocumentSink() {
                    @Override
                    public void document(TreeNode root, boolean isRow) {
                        documents.add(Document.parsed(root, isRow, source));
                    }

                    @Override
                    public void unreadable(Place place, String cause, String advice) {
                        throw new AssertionError(cause + " in " + text);
                    }
                });
        assertThat(documents).hasSize(1);
        return documents.get(0);
    }

    private static Map<String, Object> factsOf(List<Term> terms) {
        return terms.stream()
                .collect(Collectors.toMap(
                        Term::attribute,
                        fact -> fact.isAbsent()
                                ? NaiveReading.ABSENT
                                : fact.attribute().equals("s") ? fact.values() : fact.valueText()));
    }

    @Test
    void aGatePassesJustIfEachSituationFailsItsWhenOrMeetsItsExpect() {
        DocumentPolicy.forSeeds(SEEDS, policy -> {
            CheckResult result = Policies.run(policy.text());
            MergedPolicy loaded =
                    Policies.load(policy.selected.equals("a") ? Policies.json(result) : Policies.yaml(result));
            MergedPolicy twin = Policies.load(Policies.json(Policies.run(policy.twin())));
            for (int at = 0; at < DOCUMENTS; at++) {
                Map<String, Object> document = policy.document();
                boolean passes = policy.situationsOf(document).stream()
                        .allMatch(facts ->
                                !facts.getOrDefault("x", policy.selected).equals(policy.selected)
                                        || okIn(twin, facts).equals("true"));

                assertThat(loaded.enforce(document).passed()).as("%s", document).isEqualTo(passes);
                seen.merge(String.valueOf(passes), 1, Integer::sum);
            }
        });
        assertThat(seen)
                .hasSize(2)
                .allSatisfy((kind, count) -> assertThat(count).isGreaterThan(SEEDS * DOCUMENTS / 5));
    }

    private static String okIn(MergedPolicy policy, Map<String, Object> facts) {
        Outcome ok = policy.decide(facts).get("ok");
        return ok.status() == Outcome.Status.DECIDED ? ok.value() : ok.status().name();
    }

    @Test
    void ifAGuaranteeIsProvedNoDocumentGetsAnotherAnswer() {
        DocumentPolicy.forSeeds(SEEDS, policy -> {
            CheckResult result = Policies.run(
                    policy.text() + "guarantees: [{id: p, when: {y: " + policy.selected + "}, expect: ok}]");
            Evaluator evaluator = new Evaluator(new RuleSet(result.merged()));
            Situations situations =
                    new Situations(evaluator.rules(), result.merged().documents());
            Attribute ok = evaluator.rules().vocabulary().find("ok");
            for (int at = 0; at < DOCUMENTS; at++) {
                situations.forEach(
                        Document.plain(policy.document(), Place.startOf(SourceFile.named("plain"))),
                        Situations.MOST,
                        situation -> {
                            if (policy.selected.equals(
                                    factsOf(situation.facts().asFacts()).get("y"))) {
                                AttributeOutcome outcome =
                                        evaluator.evaluate(situation.facts()).outcome(ok);
                                String answer = outcome.status() == AttributeOutcome.Status.DECIDED
                                        ? outcome.value().valueText()
                                        : outcome.status().name();
                                seen.merge(
                                        (result.proved().isEmpty() ? "not proved: " : "proved: ") + answer,
                                        1,
                                        Integer::sum);
                            }
                        });
            }
        });
        assertThat(seen)
                .containsOnlyKeys(
                        "proved: true",
                        "proved: UNDECIDED",
                        "not proved: true",
                        "not proved: false",
                        "not proved: UNDECIDED");
    }
}
