package dev.commonground.value;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.MergedPolicy;
import dev.commonground.Outcome;
import dev.commonground.check.CheckResult;
import dev.commonground.collect.Lists;
import dev.commonground.testing.JsonTree;
import dev.commonground.testing.Policies;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** What every type must do. A new one is covered as soon as it is among {@link Types}, and the first test sees to that. */
class ValueTypeTest {
    private static Stream<Class<?>> implementations(Class<?> type) {
        return type.isSealed()
                ? Stream.of(type.getPermittedSubclasses()).flatMap(ValueTypeTest::implementations)
                : Stream.of(type);
    }

    static List<ValueType> ordered() {
        return Types.ORDERED;
    }

    @Test
    void everyTypeIsListed() {
        assertThat(Stream.concat(Types.NAMED.stream(), Stream.of(Types.LIST)).<Class<?>>map(Object::getClass))
                .containsExactlyInAnyOrderElementsOf(
                        implementations(ValueType.class).toList());
    }

    @Test
    void theGeneralSchemaKnowsEveryType() throws IOException {
        JsonNode definitions = JsonTree.of(Path.of("docs/policy.schema.json")).get("definitions");

        assertThat(definitions.at("/typeName/enum")).map(JsonNode::asString).isEqualTo(Types.WORDS);
        assertThat(definitions.at("/ofAQuantity/properties/type/enum"))
                .map(JsonNode::asString)
                .isEqualTo(Lists.map(Types.ORDERED, ValueType::word));
    }

    @ParameterizedTest
    @MethodSource("ordered")
    <V> void aValueBetweenTwoLiesBetweenThemAndReadsBack(OrderedType<V> type) {
        Random random = new Random(1);
        List<V> values = new ArrayList<>(List.of(type.between(null, null)));
        for (int step = 0; step < 200; step++) {
            int at = random.nextInt(values.size() + 1);
            V value = type.between(at == 0 ? null : values.get(at - 1), at == values.size() ? null : values.get(at));
            if (value != null) {
                values.add(at, value);
            }
        }

        assertThat(values)
                .hasSizeGreaterThan(5)
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(type)
                .allSatisfy(value -> assertThat(type.parse(type.print(value))).isEqualTo(value));
    }

    @ParameterizedTest
    @MethodSource("ordered")
    <V> void aValueWorksInAPolicyFromItsFileToTheJavaApi(OrderedType<V> type) {
        V low = type.between(null, null);
        String high = type.print(type.between(low, null));
        CheckResult result = Policies.run("""
attributes: {given: {type: %1$s}, answer: {type: %1$s, min: '%2$s'}}
rules: [{id: r, when: {given: {above: '%2$s'}}, then: {answer: '%3$s'}}]
""".formatted(type.word(), type.print(low), high));
        MergedPolicy policy = Policies.load(Policies.json(result));

        assertThat(policy.decide(Map.of("given", high)).get("answer").value(Object.class))
                .isEqualTo(type.toJava(List.of(high)));
        assertThat(policy.decide(Map.of("given", type.print(low))).get("answer").status())
                .isEqualTo(Outcome.Status.UNDECIDED);
    }
}
