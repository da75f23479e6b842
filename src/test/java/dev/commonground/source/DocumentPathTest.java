package dev.commonground.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.commonground.value.BadValue;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentPathTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " | ", quoteCharacter = '~', textBlock = """
            spec.containers[*].image   | spec.containers[*].image   | true
            ["spec"]['replicas']       | spec.replicas              | false
            labels["example.org/team"] | labels["example.org/team"] | false
            labels['a/*']              | labels["a/*"]              | true
            labels["a\\*"]             | labels["a\\*"]             | false
            ["say \\"hi\\""]           | ["say \\"hi\\""]           | false
            ["$ref"]                   | ["$ref"]                   | false
            $item                      | $item                      | false
            $item[0].keys()            | $item[0].keys()            | true
            """)
    void hasOneSpellingThatReadsBack(String typed, String spelled, boolean findsSeveral) {
        DocumentPath path = DocumentPath.parse(typed);

        assertThat(path).hasToString(spelled).isEqualTo(DocumentPath.parse(spelled));
        assertThat(path.findsSeveral()).isEqualTo(findsSeveral);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", ".spec", "$.spec", "a..b", "a[]", "a.*", "a[-1]", "a[?(@.b)]", "a.keys().b", "a b", "a[\"b"})
    void refusesTheSyntaxOfOtherTools(String text) {
        assertThatThrownBy(() -> DocumentPath.parse(text)).isInstanceOf(BadValue.class);
    }
}
