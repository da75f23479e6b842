package dev.commonground.read.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.report.ReportFormat;
import dev.commonground.source.Place;
import dev.commonground.testing.Policies;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A finding's place covers just the text that it is about. */
class SpansTest {
    private static final String VOCABULARY = "attributes: {env: [dev, prod], '🚀': boolean, ok: boolean}\n";

    private static String textOf(Place place, String file) {
        List<String> lines = file.lines().toList();
        String first = lines.get(place.line() - 1);
        String last = lines.get(place.endLine() - 1);
        String all = String.join("\n", lines.subList(place.line() - 1, place.endLine()));
        int end =
                place.endColumn() == Place.LINE_END ? last.length() : last.offsetByCodePoints(0, place.endColumn() - 1);
        return all.substring(first.offsetByCodePoints(0, place.column() - 1), all.length() - last.length() + end);
    }

    /** The span is marked with « and », and ⏎ is a line break. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "rules: [{id: r, when: {🚀: true, env: «prd»}, then: ok}]",
                "rules: [{id: r, when: {🚀: true, env: [dev, «'prd'»]}, then: ok}]",
                "rules: [{id: r, when: {«enf»: prod}, then: ok}]",
                "rules: [{id: r, then: ok, yieldsTo: [«nobody»]}]",
                "rules: [{id: r, then: ok}, «{id: s, when: 🚀, then: ok}»] # comment",
                "rules:⏎  - «id: s⏎    when: 🚀⏎    then:⏎      - ok»  # comment⏎⏎  - {id: r, then: ok}",
                "rules:⏎  - {id: r, then: &yes ok}⏎  - «id: s⏎    when: 🚀⏎    then: *yes»⏎",
                "rules:⏎  - «id: s⏎    when: 🚀⏎    then: ok⏎    description: |⏎      Two⏎      lines.»⏎  - {id: r, then: ok}"
            })
    void ofTheFirstFinding(String marked) {
        String file = VOCABULARY + marked.replace("⏎", "\n").replaceAll("[«»]", "");

        assertThat(textOf(Policies.run(file).findings().get(0).place(), file))
                .isEqualTo(marked.replaceAll(".*«|».*", "").replace("⏎", "\n"));
    }

    @Test
    void sarifHasTheEnd() {
        String sarif = Policies.report(
                ReportFormat.SARIF, Policies.run(VOCABULARY + "rules: [{id: r, when: {env: prd}, then: ok}]"));

        assertThat(sarif)
                .contains("\"region\": {\"startLine\": 2, \"startColumn\": 29, \"endLine\": 2, \"endColumn\": 32}");
    }
}
