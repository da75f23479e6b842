package dev.commonground.diff;

import static java.util.Objects.requireNonNull;

import dev.commonground.logic.search.IndexedRules;
import dev.commonground.policy.Attribute;
import dev.commonground.source.Declaration;
import dev.commonground.source.Term;
import dev.commonground.text.YamlText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Something that only one side declares, or that the two declare differently.
 *
 * @param attribute empty for a group of {@code exclusive}
 * @param before as the earlier side has it, on one line; empty if it has not
 * @param concernsADecision whether one side concludes an attribute and the other does not
 */
public record VocabularyChange(Kind kind, String attribute, String before, String after, boolean concernsADecision) {

    /** What became of it. */
    public enum Kind {
        ADDED,
        REMOVED,
        CHANGED;

        /** The change between two descriptions. A side that lacks the thing has an empty one. */
        static Kind of(String before, String after) {
            return before.isEmpty() ? ADDED : after.isEmpty() ? REMOVED : CHANGED;
        }
    }

    static List<VocabularyChange> between(IndexedRules before, IndexedRules after, Differences differences) {
        List<VocabularyChange> changes = new ArrayList<>();
        for (int node = 0; node < differences.size(); node++) {
            if (!differences.differsOnlyInRules(node)) {
                Attribute earlier = differences.attribute(0, node);
                Attribute later = differences.attribute(1, node);
                String was = describe(earlier, differences.isDecision(0, node));
                String is = describe(later, differences.isDecision(1, node));
                if (!was.equals(is)) {
                    changes.add(new VocabularyChange(
                            Kind.of(was, is),
                            requireNonNull(later == null ? earlier : later).name(),
                            was,
                            is,
                            differences.isDecision(0, node) != differences.isDecision(1, node)));
                }
            }
        }
        changes.sort(Comparator.comparing(VocabularyChange::attribute));
        Set<String> earlier = groupsOf(before);
        Set<String> later = groupsOf(after);
        earlier.stream()
                .filter(group -> !later.contains(group))
                .forEach(group -> changes.add(new VocabularyChange(Kind.REMOVED, "", group, "", false)));
        later.stream()
                .filter(group -> !earlier.contains(group))
                .forEach(group -> changes.add(new VocabularyChange(Kind.ADDED, "", "", group, false)));
        return changes;
    }

    /** Describes a declaration. Unordered values are sorted, so that reordering them is no change. */
    private static String describe(@Nullable Attribute attribute, boolean isDecision) {
        if (attribute == null) {
            return "";
        }
        Declaration declared = attribute.declaration();
        return (isDecision ? "decision " : "input ")
                + YamlText.flow((declared.order().isOrdered()
                                ? declared
                                : declared.with(
                                        declared.values().stream().sorted().toList(), ""))
                        .toData());
    }

    static Set<String> groupsOf(IndexedRules rules) {
        return rules.vocabulary().groups().stream()
                .map(group -> Term.toYaml(group.written()))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
