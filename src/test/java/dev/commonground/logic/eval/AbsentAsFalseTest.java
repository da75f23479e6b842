package dev.commonground.logic.eval;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.MergedPolicy;
import dev.commonground.Outcome;
import dev.commonground.check.CheckResult;
import dev.commonground.model.typed.Field;
import dev.commonground.model.typed.TypedPolicy;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.Policies;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class AbsentAsFalseTest {
    @Test
    void presumingFalseIsLikeGivingIt() {
        AtomicInteger presumed = new AtomicInteger();
        TypedPolicy.forSeeds(TypedPolicy.SEEDS / 4, true, policy -> {
            CheckResult result = Policies.run(RunOptions.defaults(), policy.files);
            if (result.isMerged() && policy.group.isEmpty() && policy.inputs.contains(Field.flag("flag"))) {
                MergedPolicy merged = Policies.load(Policies.yaml(result));
                for (Map<String, Object> facts : policy.assignments(
                        policy.inputs.stream()
                                .filter(input -> !input.name().equals("flag"))
                                .toList(),
                        false)) {
                    Map<String, Object> given = new TreeMap<>(facts);
                    given.put("flag", false);
                    for (Field field : policy.fields()) {
                        Outcome expected = merged.decide(given).get(field.name());
                        Outcome outcome =
                                merged.withAbsentAsFalse().decide(facts).get(field.name());
                        assertThat(outcome).hasToString(expected.toString());
                        assertThat(outcome.missingFacts()).isEqualTo(expected.missingFacts());
                    }
                }
                presumed.incrementAndGet();
            }
        });
        assertThat(presumed).hasPositiveValue();
    }
}
