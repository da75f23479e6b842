package dev.commonground.bind;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.report.FindingText;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.Policies;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each mistake with a type or an alternative is one error, at its place, that says what is wrong. */
class BadConditionsTest {
    private static final String VOCABULARY = """
            attributes:
              n: {type: integer, min: 0, max: 10}
              x: {type: number}
              day: {type: date}
              path: {type: text}
              labels: {type: set, values: [docs, urgent]}
              tags: {type: set}
              env: [dev, prod]
              risk: {values: [low, high], ordered: true}
              p: boolean
            """;

    private static List<String> errors(String text) {
        return Policies.errors(
                        Policies.run(RunOptions.defaults(), Policies.files("a.yaml", text, "v.yaml", VOCABULARY)))
                .stream()
                .map(FindingText::whole)
                .toList();
    }

    /** The error is where the arrow is. */
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            when: {n: →9..7}                          => no value of `n` meets `9..7`
            when: {n: [1, →"> 10"]}                   => `n` is an integer from 0 up to 10
            when: {n: →{above: 3, below: 4}}          => no value of `n` meets `(3..4)`
            when: {n: →11}                            => outside the bounds of `n`
            when: {n: →2.5}                           => `2.5` is not an integer
            when: {n: →1-5}                           => write `1..5`
            when: {n: →"!= 5"}                        => `{not: 5}`
            when: {n: →5+}                            => a range such as
            when: {→n: {not: 0..10}}                  => excludes every value
            when: {n: {atLeast: →1, above: 2}}        => both `atLeast` and `above`
            when: {n: {→gte: 1}}                      => write `above`, `atLeast`
            when: {n: {atLeast: 1, →belw: 2}}         => did you mean `below`
            when: {→n: {has: 1}}                      => only a set takes `has`
            when: →n                                  => with an integer
            when: {x: →1e999999999}                   => limit of 400 digits
            when: {x: →"> 1e-99999999999"}            => limit of 400 digits
            when: {x: →"1,5"}                         => a point before any decimals
            when: {x: →.inf}                          => is not a number
            when: {x: →1...5}                         => is not a number
            when: {day: →2026-02-30}                  => not a day of the calendar
            when: {day: →"< today"}                   => There is no clock
            when: {day: →01/02/2026}                  => is not a date
            when: {day: →"> 9999-12-31"}              => no value of `day`
            when: {path: →{atLeast: a}}               => has no ranges
            when: {→path: {not: "**"}}                => excludes every value
            when: {env: →">= dev"}                    => `ordered: true`
            when: {risk: →"> high"}                   => no value of `risk`
            when: {risk: →">= hihg"}                  => did you mean `high`
            when: {labels: [docs, →urgnt]}            => did you mean `urgent`
            when: {labels: →"doc*"}                   => not in the language yet
            when: {tags: →{has: "team-*"}}            => not in the language yet
            when: {→labels: []}                       => `{only: []}`
            when: {→labels: {only: [docs, urgent]}}   => asks nothing
            when: {anyOf: →{p: true, env: dev}}       => takes a list
            when: {→anyOf: []}                        => left empty
            when: {anyOf: [{p: true}, →{}]}           => left empty
            when: {→anyOf: [p, env]}                  => `env` is not boolean
            unless: →[p, not p]                       => all of these conditions, or any of them
            unless: →{}                               => left empty
            then: {n: →1..2}                          => needs one value
            then: {→x: [1, 2]}                        => needs one value
            then: {x: →<value>}                       => a blank to fill in
            then: {→labels: {only: docs}}             => can only add members
            then: {→labels: {has: docs, hasNone: docs}} => both adds and opposes
            then: {→anyOf: [{p: true}]}               => cannot stand here
            """)
    void inARule(String keys, String words) {
        assertOneError("rules: {id: r, " + keys + (keys.startsWith("then") ? "}" : ", then: p}"), words);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            rules: →{id: r, when: {n: "> 5"}, unless: {n: "> 3"}, then: p}         => can never hold together
            examples: {given: {n: →11}, expect: p}                                 => write a value from 0 up to 10
            examples: {given: {→labels: {has: docs}}, expect: p}                   => the whole of the set
            examples: {given: {→env: []}, expect: p}                               => left empty
            wins: →highest                                                         => write `first`, `last` or `none`
            rules: {id: r, then: p, →wins: first}                                  => at the top of the file
            attributes: {m: {type: integer, wins: →first}}                         => `highest` or `lowest`
            attributes: {m: {type: text, wins: →highest}}                          => have no order
            attributes: {m: {type: integer, min: →2, max: 1}}                      => above its `max`
            attributes: {m: {type: date, min: →2026-13-01}}                        => not a day
            attributes: {m: {type: text, max: →5}}                                 => no `min` or `max`
            attributes: {m: {type: number, values: →[1, 2]}}                       => lists no `values`
            attributes: {m: {type: →nmber}}                                        => did you mean `number`
            attributes: {m: {values: [a, b], ordered: →false, wins: lowest}}       => remove `ordered`
            exclusive: [{p: true, →labels: [docs, urgent]}]                        => just one member
            {exclusive: [{p: true, →labels: docs}], rules: {id: r, then: {labels: docs}}} => because a rule concludes it
            """)
    void elsewhere(String text, String words) {
        assertOneError(text, words);
    }

    private static void assertOneError(String marked, String words) {
        assertThat(errors(marked.replace("→", "")))
                .singleElement()
                .asString()
                .startsWith("a.yaml:1:" + (marked.indexOf('→') + 1) + ": ")
                .contains(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "n: {type: integer}",
                "n: {type: number, min: 0, max: 10}",
                "risk: {values: [high, low], ordered: true}",
                "risk: {values: [low, high], wins: lowest}",
                "risk: [low, high]",
                "labels: [docs, urgent]"
            })
    void aSecondDeclarationLoosensNothing(String declaration) {
        assertThat(errors("attributes: {" + declaration + "}"))
                .singleElement()
                .asString()
                .contains("is declared differently in a.yaml:1");
    }

    private static String repeated(int count, String separator, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(separator));
    }

    private static String choices(int count) {
        return "[" + repeated(count, ", ", i -> "{anyOf: [{tags: {has: a" + i + "}}, {tags: {has: b" + i + "}}]}")
                + "]";
    }

    @Test
    void alternativesHaveALimitForEachRuleAndForAll() {
        assertThat(errors("rules: {id: r, when: " + choices(10) + ", then: p}")).isEmpty();
        assertThat(errors("rules: {id: r, when: " + choices(60) + ", then: p}"))
                .singleElement()
                .asString()
                .startsWith("a.yaml:1:8: ")
                .contains("limit of 1,024 alternatives");
        assertThat(errors("rules:\n"
                        + repeated(300, "\n", i -> "- {id: r" + i + ", when: " + choices(10) + ", then: p}")))
                .singleElement()
                .asString()
                .contains("limit of 2,000,000");
    }

    @Test
    void patternsHaveALimit() {
        assertThat(errors("rules:\n"
                        + repeated(40, "\n", i -> "- {id: r" + i + ", when: {path: '**/d" + i + "/**'}, then: p}")))
                .singleElement()
                .asString()
                .startsWith("a.yaml:2:25: invalid: the 40 patterns of `path`");
        assertThat(errors("rules: {id: r, when: {path: '**a" + "*a".repeat(600) + "'}, then: p}"))
                .singleElement()
                .asString()
                .contains("limit of 1,000 characters");
    }
}
