package dev.commonground.read.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.commonground.check.CheckResult;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.Edits;
import dev.commonground.testing.Policies;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An edit fits the layout that it finds, or is not offered. */
class YamlEditorTest {
    /** The rule `a` overlaps `b`, and is advised to yield to it. */
    private static String edited(String rules) {
        Map<String, String> files = Map.of(
                "t.yaml",
                rules,
                "u.yaml",
                "attributes: {p: boolean, q: boolean, x: boolean}\nrules: {id: b, when: q, then: not x}");
        CheckResult result = Policies.run(RunOptions.defaults(), files);
        assertThat(result.findings().get(0).fix().changes()).hasSize(1);
        Map<String, String> after = Edits.applied(result, files).get(0);
        return after == null ? null : after.get("t.yaml");
    }

    static Stream<Arguments> layouts() {
        return Stream.of(
                arguments("rules: [{id: a, when: p, then: x}]", "rules: [{id: a, when: p, then: x, yieldsTo: [u/b]}]"),
                arguments(
                        "rules: [{id: a, when: p, then: x,}, ]",
                        "rules: [{id: a, when: p, then: x, yieldsTo: [u/b],}, ]"),
                arguments(
                        "rules:\n- {id: a,\n   when:\tp, then: [x]\n  } # why",
                        "rules:\n- {id: a,\n   when:\tp, then: [x], yieldsTo: [u/b]\n  } # why"),
                arguments(
                        "rules:\n  id: a\n  when: p\n  then:\n  - x",
                        "rules:\n  id: a\n  when: p\n  yieldsTo: [u/b]\n  then:\n  - x"),
                arguments(
                        "rules:\n-\n  then: x\n  when: p\n  id: a\n---\n",
                        "rules:\n-\n  yieldsTo: [u/b]\n  then: x\n  when: p\n  id: a\n---\n"),
                arguments(
                        "rules:\n- id: a\n  YieldsTo: # none\n  when: p\n  then: x",
                        "rules:\n- id: a\n  yieldsTo: [u/b] # none\n  when: p\n  then: x"),
                arguments(
                        "rules: {description: 🚀, id: a, when: p, then: x}",
                        "rules: {description: 🚀, id: a, when: p, then: x, yieldsTo: [u/b]}"));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void fitsTheLayout(String before, String after) {
        assertThat(edited(before)).isEqualTo(after);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rules: [&shared {id: a, when: p, then: x}]",
                "rules: [{id: a, when: &shared p, then: x}]",
                "rules: [{<<: {when: p}, id: a, then: x}]"
            })
    void isNotOfferedWhereTextIsShared(String rules) {
        assertThat(edited(rules)).isNull();
    }
}
