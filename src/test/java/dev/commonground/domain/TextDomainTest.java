package dev.commonground.domain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.collect.Runs;
import dev.commonground.model.typed.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextDomainTest {
    private static final List<String> TOKENS = List.of("a", "b", "/", "/", "*", "**", "**/");

    private static TextDomain of(List<String> patterns) {
        return new TextDomain(patterns.stream().map(Glob::parse).collect(Collectors.toSet()));
    }

    private static List<String> allTexts() {
        List<String> all = new ArrayList<>(List.of(""));
        for (int at = 0; all.get(at).length() < 5; at++) {
            for (String letter : List.of("a", "b", "/", "x")) {
                all.add(all.get(at) + letter);
            }
        }
        return all;
    }

    @Test
    void aCellIsOneSetOfMatchingPatternsAndNoneIsEmpty() {
        List<String> texts = allTexts();
        Random random = new Random(1);
        for (int trial = 0; trial < 400; trial++) {
            List<String> patterns = Stream.generate(() -> random.ints(1 + random.nextInt(4), 0, TOKENS.size())
                            .mapToObj(TOKENS::get)
                            .collect(Collectors.joining()))
                    .limit(1 + random.nextInt(5))
                    .toList();
            List<Predicate<Object>> regexes =
                    patterns.stream().map(Field::matching).toList();
            TextDomain domain = of(patterns);
            List<String> samples = IntStream.range(0, domain.size())
                    .mapToObj(cell -> domain.sample(cell).text())
                    .toList();
            assertThat(samples)
                    .as("%s", patterns)
                    .map(sample -> domain.locate(sample).cell())
                    .isEqualTo(IntStream.range(0, domain.size()).boxed().toList());
            assertThat(samples)
                    .as("%s", patterns)
                    .map(sample ->
                            regexes.stream().map(regex -> regex.test(sample)).toList())
                    .doesNotHaveDuplicates();
            for (int i = 0; i < patterns.size(); i++) {
                Runs cells = domain.matching(Glob.parse(patterns.get(i)));
                Predicate<Object> regex = regexes.get(i);
                assertThat(Stream.concat(texts.stream(), samples.stream())
                                .filter(text ->
                                        cells.contains(domain.locate(text).cell()) != regex.test(text)))
                        .as("%s in %s", patterns.get(i), patterns)
                        .isEmpty();
            }
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            release/*,    release/1,     true
            release/*,    release/1/fix, false
            release/**,   release/1/fix, true
            release/**,   release,       false
            **/test/**,   test/a,        true
            a/**/b,       a/b,           true
            a/**/b,       a/xb,          false
            a\\*,         a*,            true
            a\\*,         ab,            false
            *.md,         README.MD,     false
            a.c,          abc,           false
            é*🚀,          été🚀,          true
            """)
    void matchesAsTheDocsSay(String pattern, String text, boolean matches) {
        TextDomain domain = of(List.of(pattern));
        assertThat(domain.matching(Glob.parse(pattern))
                        .contains(domain.locate(text).cell()))
                .isEqualTo(matches);
    }

    @Test
    void samplesLookLikePathsAndAFolderIsOneRun() {
        TextDomain domain = of(List.of("src/**", "src/auth/**", "**/*.md"));
        assertThat(IntStream.range(0, domain.size())
                        .mapToObj(cell -> domain.sample(cell).text()))
                .containsExactly("x", "x.md", "src/x", "src/x.md", "src/auth/x", "src/auth/x.md");
        assertThat(domain.matching(Glob.parse("src/**"))).isEqualTo(Runs.of(2, 6));
    }

    @Test
    void aVeryLargeListOfOwnersIsWithinTheLimit() {
        List<String> patterns = new ArrayList<>(List.of("**/test/**", "**/generated/**"));
        IntStream.range(0, 5_000).forEach(i -> patterns.add("services/s" + i + "/**"));
        IntStream.range(0, 500).forEach(i -> patterns.add("services/s" + i + "/api/*.proto"));
        IntStream.range(0, 20).forEach(i -> patterns.add("**/*.e" + i));
        assertThat(of(patterns).size()).isEqualTo(5_001 * 4 * 21 + 500);
    }
}
