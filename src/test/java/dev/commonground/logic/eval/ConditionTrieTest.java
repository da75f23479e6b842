package dev.commonground.logic.eval;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Runs;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Vocabulary;
import dev.commonground.source.Declaration;
import dev.commonground.source.Place;
import dev.commonground.source.SourceFile;
import dev.commonground.value.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConditionTrieTest {
    private static final Vocabulary VOCABULARY = Vocabulary.of(IntStream.range(0, 7)
            .mapToObj(i -> Declaration.of(
                    "a" + i,
                    Types.LIST,
                    IntStream.range(0, 2 + i * i).mapToObj(value -> "v" + value).toList(),
                    Place.startOf(SourceFile.named("a.yaml"))))
            .toList());

    private static Conjunction conditions(Random random, double density) {
        List<Condition> conditions = new ArrayList<>();
        for (Attribute attribute : VOCABULARY.attributes()) {
            BitSet values = new BitSet();
            random.ints(random.nextInt(4) == 0 ? 3 : 1, 0, attribute.size()).forEach(values::set);
            if (random.nextDouble() < density) {
                conditions.add(attribute.isAnyOf(Runs.of(values)));
            }
        }
        return Conjunction.of(conditions);
    }

    private static boolean meets(Conjunction question, Condition condition) {
        Condition asked = question.on(condition.attributeIndex());
        return asked == null || Arrays.stream(asked.values().toArray()).anyMatch(condition::allows);
    }

    private static boolean ensures(Conjunction question, Condition condition) {
        Condition asked = question.on(condition.attributeIndex());
        return asked != null && condition.atoms().containsAll(asked.atoms());
    }

    @Test
    void findsWhatTryingAllItemsFinds() {
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            double density = random.nextDouble();
            List<Conjunction> items = Stream.generate(() -> conditions(random, density))
                    .limit(random.nextInt(400))
                    .toList();
            BitSet derived = new BitSet();
            derived.set(random.nextInt(12));
            int labels = 1 + seed % 3;
            ConditionTrie trie = new ConditionTrieBuilder(VOCABULARY, derived)
                    .build(IntStream.range(0, items.size()).toArray(), items::get, item -> item % labels);
            for (int i = 0; i < 30; i++) {
                Conjunction question = conditions(random, random.nextDouble());
                IntList compatible = new IntList();
                trie.collectCompatible(question, 1, compatible);
                compatible.retain(item -> item % labels != 1);
                assertThat(compatible.toSortedArray())
                        .as("seed %d", seed)
                        .isEqualTo(IntStream.range(0, items.size())
                                .filter(item -> item % labels != 1
                                        && items.get(item).asList().stream()
                                                .allMatch(condition -> meets(question, condition)))
                                .toArray());
                IntList ensured = new IntList();
                trie.collectEnsured(question, derived, ensured);
                assertThat(ensured.toSortedArray())
                        .as("seed %d", seed)
                        .isEqualTo(IntStream.range(0, items.size())
                                .filter(item -> items.get(item).asList().stream()
                                        .allMatch(condition -> derived.get(condition.attributeIndex())
                                                || ensures(question, condition)))
                                .toArray());
            }
        }
    }
}
