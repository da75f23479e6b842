package dev.commonground.document;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.Wording;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.DocumentRules;
import dev.commonground.policy.Gate;
import dev.commonground.policy.Guarantee;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import dev.commonground.source.Constraint;
import dev.commonground.source.Term;
import dev.commonground.text.Phrases;
import dev.commonground.value.Types;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Makes a violation of a cause, with the values and places that one situation of a document has for it. */
final class ViolationWording {
    private static final int MOST_RULES = 8;
    private static final int MOST_FACTS = 8;

    private final Gate gate;
    private final Cause cause;
    private final Situation situation;

    /** The conditions of the cause that a document can give; the first is the culprit. */
    private final List<Condition> inputs;

    ViolationWording(Gate gate, Cause cause, Situation situation) {
        this.gate = gate;
        this.cause = cause;
        this.situation = situation;
        inputs = cause.inputs().stream()
                .filter(input ->
                        situation.readings.containsKey(input.attribute().declared()))
                .toList();
    }

    private Reading readingOf(Condition input) {
        return requireNonNull(situation.readings.get(input.attribute().declared()));
    }

    private @Nullable Location culprit() {
        return inputs.isEmpty() ? null : readingOf(inputs.get(0)).locate(inputs.get(0));
    }

    /** Equal for the situations that repeat one violation: the same value offends the same rule of the same gate. */
    List<Object> key() {
        Location culprit = culprit();
        String rule = cause.rules().stream()
                .filter(tested ->
                        inputs.isEmpty() || tested.when().on(inputs.get(0).attribute()) != null)
                .map(Rule::id)
                .findFirst()
                .orElse("");
        String value = culprit == null || !culprit.isKey() ? "" : culprit.node().text(Types.TEXT);
        return List.of(
                gate.id(), cause.kind(), cause.subject().name(), rule, culprit == null ? "" : culprit.path(), value);
    }

    Violation in(Document document, DocumentRules rules) {
        Location culprit = culprit();
        List<Reading> readings = inputs.stream()
                .map(input -> input.attribute().declared())
                .distinct()
                .map(situation.readings::get)
                .toList();
        Map<String, String> items = situation.items();
        items.keySet().retainAll(withThoseAbove(Lists.map(readings, Reading::entry), rules));
        return new Violation(
                gate.id(),
                gate.severity(),
                culprit == null ? document.place() : culprit.placeIn(document),
                culprit == null ? "" : culprit.path(),
                items,
                readings.stream()
                        .filter(reading -> !reading.atoms().isEmpty())
                        .map(Reading::fact)
                        .toList(),
                Rule.whole(cause.rules()).stream().map(Rule::header).distinct().toList(),
                title(),
                details());
    }

    /** Some entries of {@code each}, and those that they start from. */
    private static Set<String> withThoseAbove(List<String> entries, DocumentRules rules) {
        Set<String> all = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(entries);
        while (!open.isEmpty()) {
            String entry = open.remove();
            if (all.add(entry)) {
                rules.each().getOrDefault(entry, List.of()).forEach(path -> open.add(path.start()));
            }
        }
        return all;
    }

    private String title() {
        String subject = "`" + cause.subject().name() + "`";
        String effect = switch (cause.kind()) {
            case WRONG_VALUE ->
                cause.outcome() == null
                        ? ""
                        : subject + " is " + quoted(cause.outcome().valueText());
            case UNKNOWN_FACT -> subject + " is unknown";
            case NO_RULE -> "no rule decides " + subject;
            case CONTRADICTION -> "the rules contradict each other about " + subject;
            case FORBIDDEN_FACTS -> "";
        };
        String doubt = cause.isInWhen() ? ", and the gate may apply" : "";
        if (inputs.isEmpty()) {
            return effect + doubt;
        } else if (cause.kind() == Cause.Kind.FORBIDDEN_FACTS) {
            return state(inputs.get(0)) + " and " + state(inputs.get(1)) + ", which exclude each other";
        }
        return state(inputs.get(0)) + (effect.isEmpty() ? "" : ", so " + effect) + doubt;
    }

    /** What the document says about a condition's attribute, such as "`spec.hostNetwork` is `true`". */
    private String state(Condition input) {
        Reading reading = readingOf(input);
        Location at = reading.locate(input);
        String name = Misfit.nameOf(at);
        if (reading.misfit() != null) {
            return reading.misfit().problem();
        } else if (reading.atoms().isEmpty() || reading.fact().isAbsent()) {
            List<String> paths = Lists.map(input.attribute().declaration().paths(), path -> "`" + path + "`");
            return paths.size() == 1 ? name + " is missing" : Phrases.names(paths) + " are missing";
        } else if (reading.values().isEmpty()
                && input.attribute().isMember()
                && reading.fact().values().isEmpty()) {
            return name + " has nothing";
        } else if (reading.values().isEmpty()) {
            return name + " is missing, and " + quoted(reading.fact().valueText()) + " by default";
        } else if (at.node().shape() != DocumentNode.Shape.SCALAR) {
            return name + " is " + quoted(reading.fact().valueText());
        }
        return name
                + (at.isKey() ? " has the key " : " is ")
                + quoted(at.node().text(input.attribute().declaration().type()));
    }

    private static String quoted(String value) {
        return "`" + Phrases.shortened(value) + "`";
    }

    private List<String> details() {
        Guarantee demand = gate.demand();
        List<String> lines = new ArrayList<>();
        // A default upstream says nothing about this document.
        List<Rule> rules = Rule.whole(cause.rules()).stream()
                .filter(rule -> !rule.conditions().isEmpty()
                        || rule.then().attribute().name().equals(cause.subject().name()))
                .filter(distinctIds())
                .toList();
        for (Rule rule : Lists.first(rules, MOST_RULES)) {
            String gives = "gives " + words(rule.then().written()) + " " + Wording.when(rule.conditions());
            lines.addAll(
                    described("The rule " + about(rule.header()), rule.header().description(), gives));
        }
        if (rules.size() > MOST_RULES) {
            lines.add("From there, " + Phrases.count(rules.size() - MOST_RULES, "more rule") + " lead to the gate.");
        }
        String expects = "expects "
                + String.join(" and ", Lists.map(demand.expect(), expectation -> words(expectation.written())))
                + (demand.conditions().isEmpty() ? "" : " " + Wording.when(demand.conditions()));
        lines.addAll(described("The gate (" + demand.place().brief() + ")", demand.description(), expects));
        List<String> others = inputs.stream()
                .filter(input -> !input.attribute()
                        .declared()
                        .equals(inputs.get(0).attribute().declared()))
                .filter(input -> cause.kind() != Cause.Kind.FORBIDDEN_FACTS)
                .map(this::state)
                .distinct()
                .toList();
        if (!others.isEmpty()) {
            lines.add("Also, " + Phrases.some(others, MOST_FACTS, "; ") + ".");
        }
        Cause.NearMiss nearMiss = cause.nearMiss();
        if (nearMiss != null) {
            lines.add(nearMiss(nearMiss));
        }
        if (cause.kind() == Cause.Kind.UNKNOWN_FACT && !inputs.isEmpty()) {
            lines.add("Fix: " + fixFor(inputs.get(0)));
        }
        return lines;
    }

    private static Predicate<Rule> distinctIds() {
        Set<String> seen = new HashSet<>();
        return rule -> seen.add(rule.id());
    }

    private static String about(RuleHeader rule) {
        return rule.id() + " (team " + rule.team() + ", " + rule.place().brief() + ")";
    }

    /** The owner's description comes before the logic, since it is what the document's author can act on. */
    private static List<String> described(String subject, String description, String logic) {
        return description.isEmpty()
                ? List.of(subject + " " + logic + ".")
                : List.of(
                        subject + " says: " + Phrases.shortened(description.replace('\n', ' '), 400),
                        "  It " + logic + ".");
    }

    /** Spells a boolean out, since "expects admit" would not read as a value. */
    private static String words(Term term) {
        return term.constraint() instanceof Constraint.Truth truth
                ? term.attribute() + " = " + truth.value()
                : term.toString();
    }

    /** Prefers the rule's own words, as a lacking condition may be one alternative of a list. */
    private static String nearMiss(Cause.NearMiss miss) {
        List<Term> needed = Lists.map(
                Conjunction.of(miss.lacking()).written(),
                lacking -> miss.rule().conditions().stream()
                        .filter(written -> written.key().equals(lacking.key()))
                        .findFirst()
                        .orElse(lacking));
        return "The nearest " + (miss.isException() ? "exception" : "rule") + " is "
                + about(miss.rule().header()) + ", which needs " + Wording.allOf(needed) + ".";
    }

    private String fixFor(Condition input) {
        Misfit misfit = readingOf(input).misfit();
        Attribute attribute = input.attribute();
        return misfit != null
                ? misfit.advice()
                : "add it to the document. If documents may leave it out, the policy must declare `" + attribute.name()
                        + "` with "
                        + (attribute.isMember() ? "`default: []`." : "a `default`, or with `optional: true`.");
    }
}
