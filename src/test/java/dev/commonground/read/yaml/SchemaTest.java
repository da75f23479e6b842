package dev.commonground.read.yaml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.commonground.MergedPolicy;
import dev.commonground.bind.Binder;
import dev.commonground.check.Checks;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Severity;
import dev.commonground.diagnostic.Wording;
import dev.commonground.model.typed.TypedPolicy;
import dev.commonground.testing.Policies;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.UnicodeReader;
import org.yaml.snakeyaml.representer.Representer;
import org.yaml.snakeyaml.resolver.Resolver;
import tools.jackson.databind.json.JsonMapper;

class SchemaTest {
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(MergedPolicy.class.getResourceAsStream("policy.schema.json"));

    /** What no schema can see: YAML's own syntax, repeats, and what a text means. */
    private static final Pattern BEYOND_STRUCTURE = Pattern.compile(
            "is not an? (integer|number|value)|is repeated|named twice|is used twice|declared differently");

    private static final List<String> SHAPES = List.of(
            "~",
            "x",
            "1",
            "true",
            "false",
            "[]",
            "{}",
            "[x]",
            "[x, y]",
            "[[x]]",
            "[~]",
            "{x: y}",
            "{x: y, z: y}",
            "[{x: y}]",
            "[{x: y}, {z: y}]",
            "[{x: y, z: y}]",
            "[x, {y: z}]",
            "{not: x}",
            "{reason: x}");

    private static final List<String> FURTHER_KEYS = List.of(
            "x: y",
            "above: 1",
            "min: 1",
            "values: [x]",
            "wins: lowest",
            "ordered: true",
            "input: true",
            "final: true",
            "type: text",
            "type: set",
            "type: boolean");

    private static Yaml yaml() {
        DumperOptions options = new DumperOptions();
        options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        options.setDereferenceAliases(true);
        options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
        Resolver withoutDates = new Resolver() {
            @Override
            public void addImplicitResolver(Tag tag, Pattern pattern, String first, int limit) {
                if (!tag.equals(Tag.TIMESTAMP)) {
                    super.addImplicitResolver(tag, pattern, first, limit);
                }
            }
        };
        return new Yaml(new SafeConstructor(new LoaderOptions()), new Representer(options), options, withoutDates);
    }

    private static List<String> errorsOfForm(byte[] content) {
        return Binder.checkForm(List.of(new YamlPolicyReader().read(Policies.file("a.yaml", content))), Checks.TYPES)
                .stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .map(Wording::title)
                .toList();
    }

    /** Adds to the disagreements, and says whether the schema takes the document. */
    private static boolean compare(Object document, String about, List<String> disagreements) {
        // A null in a schema's eyes is most often a key with nothing after it.
        List<String> errors =
                errorsOfForm(yaml().dump(document).replaceAll("(?m) null$", "").getBytes(UTF_8));
        boolean isValid =
                SCHEMA.validate(JsonMapper.shared().valueToTree(document)).isEmpty();
        if (isValid ? !errors.stream().allMatch(BEYOND_STRUCTURE.asPredicate()) : errors.isEmpty()) {
            disagreements.add(about + ": " + (isValid ? errors : "only the schema refuses it"));
        }
        return isValid;
    }

    @Test
    void agreesWithTheReaderOnEveryFixture() throws IOException {
        List<String> disagreements = new ArrayList<>();
        int compared = 0;
        for (String root : List.of("src/test/resources", "src/main/resources", "it")) {
            try (Stream<Path> files = Files.walk(Path.of(root))) {
                for (Path file : files.filter(
                                name -> name.toString().matches(".*\\.ya?ml") && Files.isRegularFile(name))
                        .toList()) {
                    // The reader takes JSON's tabs and escaped slashes, and SnakeYAML by itself does not.
                    StringWriter text = new StringWriter();
                    try (Reader in = new UnicodeReader(Files.newInputStream(file))) {
                        in.transferTo(text);
                    } catch (CharacterCodingException notUnicode) {
                        text = new StringWriter().append(Files.readString(file, ISO_8859_1));
                    }
                    for (Object document :
                            yaml().loadAll(text.toString().replace('\t', ' ').replace("\\/", "/"))) {
                        compare(document, file.toString(), disagreements);
                        compared++;
                    }
                }
            }
        }
        assertThat(compared).isGreaterThan(100);
        assertThat(disagreements).isEmpty();
    }

    @Test
    void agreesWithTheReaderWhateverShapeAnyPartTakes() throws IOException {
        Map<String, Object> variants = new LinkedHashMap<>();
        vary(
                yaml().load(Files.readString(Path.of("src/test/resources/every-key.yaml"))),
                "",
                UnaryOperator.identity(),
                variants);
        List<String> disagreements = new ArrayList<>();
        Map<Boolean, Integer> verdicts = new HashMap<>();
        variants.forEach(
                (change, document) -> verdicts.merge(compare(document, change, disagreements), 1, Integer::sum));
        assertThat(disagreements).isEmpty();
        assertThat(verdicts)
                .hasSize(2)
                .allSatisfy((verdict, count) -> assertThat(count).isGreaterThan(500));
    }

    /** Collects the documents in which this part, or one inside it, has another shape, lacks a key or has a further one. */
    private static void vary(Object part, String path, UnaryOperator<Object> whole, Map<String, Object> variants) {
        SHAPES.forEach(shape -> variants.put(path + " as " + shape, whole.apply(yaml().load(shape))));
        variants.put(path + " in a list", whole.apply(List.of(part)));
        if (part instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                int at = i;
                variants.put(path + " as only item " + at, whole.apply(list.get(at)));
                vary(
                        list.get(at),
                        path + "/" + at,
                        item -> {
                            List<Object> copy = new ArrayList<>(list);
                            copy.set(at, item);
                            return whole.apply(copy);
                        },
                        variants);
            }
        } else if (part instanceof Map<?, ?> map) {
            BiFunction<Object, Object, Object> with = (key, value) -> {
                Map<Object, Object> copy = new LinkedHashMap<>(map);
                copy.put(key, value);
                return whole.apply(copy);
            };
            for (String entry : FURTHER_KEYS) {
                yaml().<Map<?, ?>>load(entry)
                        .forEach((key, value) -> variants.put(path + " with " + entry, with.apply(key, value)));
            }
            map.forEach((key, value) -> {
                Map<Object, Object> without = new LinkedHashMap<>(map);
                without.remove(key);
                variants.put(path + " without " + key, whole.apply(without));
                vary(value, path + "/" + key, other -> with.apply(key, other), variants);
            });
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rule: []",
                "format: 2",
                "rules: [{id: r}]",
                "rules: [{id: r, then: x, wehn: a}]",
                "rules: [{id: r, then: x, when: }]",
                "rules: [{id: r, then: {}}]",
                "rules: [{id: r, then: x, when: {env: []}}]",
                "attributes: {env: []}",
                "wins: highest",
                "attributes: {n: {type: int}}",
                "attributes: {n: {min: 1}}",
                "rules: [{id: r, then: x, unless: {}}]",
                "rules: [{id: r, then: x, when: {n: {gte: 1}}}]",
                "rules: [{id: r, then: x, when: {anyOf: []}}]",
                "examples: [{given: a}]"
            })
    void rejectsMistakes(String text) {
        assertThat(SCHEMA.validate(text, InputFormat.YAML)).isNotEmpty();
    }

    @Test
    void acceptsEveryFormOfCondition() {
        for (int seed = 0; seed < 200; seed++) {
            assertThat(new TypedPolicy(seed, true).files.values())
                    .allSatisfy(text -> assertThat(SCHEMA.validate(text, InputFormat.YAML))
                            .as(text)
                            .isEmpty());
        }
    }

    static List<CheckType> checks() {
        return Checks.TYPES;
    }

    @ParameterizedTest
    @MethodSource("checks")
    void knowsWhichChecksCanBeAccepted(CheckType check) {
        assertThat(SCHEMA.validate("rules: {id: r, then: x, accept: {" + check.id() + ": Why.}}", InputFormat.YAML)
                        .isEmpty())
                .isEqualTo(check.isAcceptable());
    }
}
