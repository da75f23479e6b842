package dev.commonground.diff;

import dev.commonground.collect.Lists;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Expectation;
import dev.commonground.policy.Guarantee;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Rule;
import dev.commonground.source.Declaration;
import dev.commonground.source.DocumentPath;
import dev.commonground.source.Term;
import dev.commonground.text.Names;
import dev.commonground.text.YamlText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A safeguard, such as {@code final} or a guarantee, that was added, removed or changed. Such a change may alter no decision today.
 *
 * @param safeguard its key in a policy file, such as {@code final}
 * @param subject the rule, guarantee or attribute that has it
 * @param before as the earlier side has it, on one line; empty if it has not
 */
public record SafeguardChange(
        VocabularyChange.Kind kind, String safeguard, String subject, String before, String after) {
    /** Removed safeguards come first. */
    private static final Comparator<SafeguardChange> ORDER = Comparator.comparing(
                    (SafeguardChange change) -> change.before.isEmpty() ? 2 : change.after.isEmpty() ? 0 : 1)
            .thenComparing(SafeguardChange::safeguard)
            .thenComparing(SafeguardChange::subject);

    static List<SafeguardChange> between(DiffSide before, DiffSide after) {
        List<SafeguardChange> changes = new ArrayList<>(ofAnyName("final", finalRules(before), finalRules(after)));
        Map<String, Function<Declaration, @Nullable Object>> supplies = Map.of(
                "from",
                        declared -> declared.supply().from().isEmpty()
                                ? null
                                : DocumentPath.toData(declared.supply().from()),
                "default", Declaration::defaultData,
                "optional", declared -> declared.supply().isOptional() ? true : null);
        supplies.forEach((key, data) -> changes.addAll(of(key, supplies(before, data), supplies(after, data))));
        changes.addAll(of("each", each(before), each(after)));
        changes.addAll(ofAnyName("gate", gates(before), gates(after)));
        Policy earlier = before.policy();
        Policy later = after.policy();
        if (earlier != null && later != null) {
            changes.addAll(ofAnyName("guarantee", guarantees(earlier), guarantees(later)));
            Map<String, Function<Declaration.Contract, String>> keys = Map.of(
                    "required", contract -> Objects.toString(contract.isRequired(), ""),
                    "input", contract -> contract.isInput() ? "true" : "",
                    "decidedBy", contract -> contract.decidedBy().isEmpty() ? "" : YamlText.flow(contract.decidedBy()));
            keys.forEach((key, text) -> changes.addAll(of(key, contracts(earlier, text), contracts(later, text))));
        }
        changes.sort(ORDER);
        return changes;
    }

    /** Compares by content, so that a safeguard which was only renamed is no change. */
    private static List<SafeguardChange> ofAnyName(String key, Map<String, String> before, Map<String, String> after) {
        Set<String> shared = new HashSet<>(before.values());
        shared.retainAll(new HashSet<>(after.values()));
        before.values().removeAll(shared);
        after.values().removeAll(shared);
        return of(key, before, after);
    }

    private static List<SafeguardChange> of(String key, Map<String, String> before, Map<String, String> after) {
        List<SafeguardChange> changes = new ArrayList<>();
        Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .forEach(subject -> {
                    String was = before.getOrDefault(subject, "");
                    String is = after.getOrDefault(subject, "");
                    if (!was.equals(is)) {
                        changes.add(new SafeguardChange(VocabularyChange.Kind.of(was, is), key, subject, was, is));
                    }
                });
        return changes;
    }

    /** A merged policy keeps {@code final}, also on the rules that it leaves out. */
    private static Map<String, String> finalRules(DiffSide side) {
        Policy policy = side.policy();
        List<Rule> rules = policy != null
                ? policy.rules()
                : Stream.concat(side.merged().rules().stream(), side.merged().droppedRules().stream())
                        .toList();
        Map<String, String> texts = new HashMap<>();
        Rule.whole(rules.stream().filter(Rule::isFinal).toList()).stream()
                .collect(Collectors.groupingBy(Rule::id))
                .forEach((id, parts) -> texts.put(
                        id,
                        text(
                                parts.get(0).conditions(),
                                "then",
                                Lists.map(parts, part -> part.then().written()))));
        return texts;
    }

    private static Map<String, String> guarantees(Policy policy) {
        Map<String, String> texts = new HashMap<>();
        policy.guarantees().forEach(guarantee -> texts.put(guarantee.id(), text(guarantee)));
        return texts;
    }

    private static Map<String, String> gates(DiffSide side) {
        Map<String, String> texts = new HashMap<>();
        side.merged()
                .documents()
                .gates()
                .forEach(gate -> texts.put(gate.id(), text(gate.demand()) + " (" + Names.of(gate.severity()) + ")"));
        return texts;
    }

    private static Map<String, String> each(DiffSide side) {
        Map<String, String> texts = new HashMap<>();
        side.merged()
                .documents()
                .each()
                .forEach((name, paths) -> texts.put(name, YamlText.flow(DocumentPath.toData(paths))));
        return texts;
    }

    private static String text(Guarantee guarantee) {
        return text(guarantee.conditions(), "expect", Lists.map(guarantee.expect(), Expectation::written));
    }

    /** Whether some document may now be read or judged in another way, which no comparison of decisions on facts can show. */
    boolean concernsDocuments() {
        return List.of("from", "each", "gate").contains(safeguard);
    }

    private static String text(List<Term> when, String verb, List<Term> outcome) {
        Function<List<Term>, String> joined =
                terms -> terms.stream().map(Term::toString).sorted().collect(Collectors.joining(" and "));
        return (when.isEmpty() ? "always" : "when " + joined.apply(when)) + ", " + verb + " " + joined.apply(outcome);
    }

    private static Map<String, String> supplies(DiffSide side, Function<Declaration, @Nullable Object> data) {
        Map<String, String> texts = new HashMap<>();
        for (Attribute attribute : side.merged().vocabulary().declared()) {
            Object value = data.apply(attribute.declaration());
            if (value != null) {
                texts.put(attribute.name(), YamlText.flow(value));
            }
        }
        return texts;
    }

    private static Map<String, String> contracts(Policy policy, Function<Declaration.Contract, String> text) {
        return policy.vocabulary().declared().stream()
                .collect(Collectors.toMap(
                        Attribute::name,
                        attribute -> text.apply(attribute.declaration().contract())));
    }
}
