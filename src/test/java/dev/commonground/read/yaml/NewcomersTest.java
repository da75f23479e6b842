package dev.commonground.read.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.MergedPolicy;
import dev.commonground.Outcome;
import dev.commonground.check.CheckResult;
import dev.commonground.diagnostic.Wording;
import dev.commonground.report.FindingText;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.Policies;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What people guess who know other rule languages is never misread, and its error says how to write it here. */
class NewcomersTest {
    private static CheckResult read(String text) {
        return Policies.run(
                RunOptions.defaults(),
                Policies.files("a.yaml", text, "v.yaml", "attributes: {env: [dev, prod], x: boolean, y: boolean}"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            rules: [{id: a, if: x, then: y}]                                     => write `when`
            rules: [{name: a, when: x, then: y}]                                 => write `id`
            rules: [{id: a, when: x, then: y, else: not y}]                      => a second rule with no `when`
            rules: [{id: a, when: x, then: y, priority: 1}]                      => `yieldsTo`
            rules: [{id: a, when: x, then: y, enabled: false}]                   => make it a comment
            rules: [{id: a, when: {or: [{env: prod}, {x: true}]}, then: y}]      => `anyOf: [{env: prod}, {hotfix: true}]`
            rules: [{id: a, when: {any: {env: prod, x: true}}, then: y}]         => `anyOf: [{env: prod}, {hotfix: true}]`
            rules: [{id: a, when: {or: [x, y]}, then: y}]                        => `anyOf: [{env: prod}, {hotfix: true}]`
            rules: [{id: a, when: {and: [{env: prod}, {x: true}]}, then: y}]     => side by side
            rules: [{id: a, when: x and y, then: y}]                             => side by side
            rules: [{id: a, when: x || y, then: y}]                              => `anyOf: [{env: prod}, {hotfix: true}]`
            rules: [{id: a, when: {not: {env: prod}}, then: y}]                  => `name: {not: value}`
            rules: [{id: a, when: {not: x}, then: y}]                            => `not name`
            rules: [{id: a, when: "!x", then: y}]                                => `not name`
            rules: [{id: a, when: env == prod, then: y}]                         => `{env: prod}`
            rules: [{id: a, when: env != 'prod', then: y}]                       => `{env: {not: prod}}`
            rules: [{id: a, when: lines > 5, then: y}]                           => `{lines: "> 5"}`
            rules: [{id: a, when: {env: "!prod"}, then: y}]                      => `{not: prod}`
            rules: [{id: a, when: {env: "!= prod"}, then: y}]                    => `{not: prod}`
            rules: [{id: a, when: {env: dev|prod}, then: y}]                     => a list of values
            rules: [{id: a, when: {env: "*"}, then: y}]                          => leave the condition on `env` out
            rules: [{id: a, when: {env: "pro*"}, then: y}]                       => `text` takes patterns
            rules: [{id: a, when: {env: {in: [dev]}}, then: y}]                  => the list of values by itself
            rules: [{id: a, when: {env: prodd}, then: y}]                        => write one of: dev, prod
            [{id: a, when: x, then: y}]                                          => the line `rules:`
            {id: a, when: x, then: y}                                            => the line `rules:`
            rules: {first: {when: x, then: y}}                                   => `- id: first`
            attributes: [{name: region, values: [eu, us]}]                       => no `name:`
            attributes: [{attribute: region, values: [eu, us]}]                  => no `name:`
            rules: [{id: a, when: always, then: y}]                              => leave `when` out
            rules: [{id: a, when: &in.prod {env: prod}, then: y}]                => name of an anchor
            attributes: {lines: {type: int}}                                     => did you mean `integer`
            {attributes: {n: int}, rules: [{id: a, when: {n: 5}, then: y}]}      => `int` is not a type
            examples: [{when: x, expect: y}]                                     => write `given`
            """)
    void theErrorSaysHowToWriteItHere(String text, String advice) {
        assertThat(Policies.errors(read(text)))
                .map(FindingText::whole)
                .singleElement()
                .asString()
                .contains(advice)
                .doesNotContain("declare it");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "n: string",
                "n: [string]",
                "n: list<text>",
                "n: Int",
                "n: {values: date}",
                "n: dev|prod",
                "n: 0..10",
                "n: true",
                "name: env"
            })
    void aLikelyTypeThatIsReadAsOneValueGetsANote(String declaration) {
        CheckResult result = read("attributes: {" + declaration + "}\nrules: {id: a, then: y}");
        assertThat(result.findings())
                .map(finding -> finding.severity() + " " + finding.check().id())
                .containsExactly("NOTE ambiguous");
        assertThat(Policies.load(Policies.yaml(result))
                        .decide(Map.of())
                        .get("y")
                        .value())
                .isEqualTo("true");
    }

    @Test
    void bracketsAndQuotesSayThatOneValueIsMeant() {
        assertThat(read("attributes: {n: ['string'], m: [only]}\nrules: {id: a, then: y}")
                        .findings())
                .isEmpty();
    }

    @Test
    void anAttributeMayBeCalledLikeAnOperator() {
        assertThat(read("attributes: {or: [a, b, c]}\nrules: {id: a, when: {or: {not: [a, b]}}, then: y}")
                        .findings())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Mb, MB, GB", "Mb, MB, GB, a, b, c, d, e, f"})
    void valuesThatDifferInCaseMustBeSpelledExactly(String values) {
        String policy = "attributes: {unit: [" + values + "]}\nrules: [{id: a, when: {unit: %s}, then: y}]";
        MergedPolicy merged = Policies.load(Policies.yaml(read(policy.formatted("[MB, gb]"))));
        assertThat(Stream.of("Mb", "MB", "gB")
                        .map(unit ->
                                merged.decide(Map.of("unit", unit)).get("y").status()))
                .containsExactly(Outcome.Status.UNDECIDED, Outcome.Status.DECIDED, Outcome.Status.DECIDED);
        assertThat(read(policy.formatted("mb")).findings())
                .map(Wording::title)
                .containsExactly("`mb` is not a value of `unit`; it could be `Mb` or `MB`");
    }
}
