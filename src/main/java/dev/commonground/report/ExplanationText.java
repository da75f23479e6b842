package dev.commonground.report;

import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.Wording;
import dev.commonground.explain.FactsExplanation;
import dev.commonground.explain.MergeEffect;
import dev.commonground.explain.RuleExplanation;
import dev.commonground.source.QuotedRule;
import dev.commonground.text.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What {@code explain} prints. */
public final class ExplanationText {
    private static final int MOST_ROWS = 20;
    private static final int MOST_RULES = 50;

    private final List<String> lines = new ArrayList<>();

    private ExplanationText() {}

    public static List<String> of(FactsExplanation explanation) {
        ExplanationText text = new ExplanationText();
        text.lines.add("Facts: " + (explanation.facts().isEmpty() ? "none" : Wording.facts(explanation.facts())));
        text.section("Contradictory:", explanation.contradictory(), text::answer);
        text.section("Concluded:", explanation.concluded(), text::answer);
        text.section(
                "Undecided on these facts:",
                explanation.unanswered(),
                open -> text.lines.add("  " + open.attribute()
                        + (open.missing().isEmpty()
                                ? ": no rule applies"
                                : ": facts are missing: " + some(open.missing()))
                        + (open.certain().isEmpty() ? "" : "; it has at least " + some(open.certain()))));
        text.section(
                "Gave way:",
                explanation.gaveWay(),
                gave -> text.lines.add("  " + about(gave.rule()) + " to "
                        + some(Lists.map(
                                gave.exceptions(),
                                exception -> exception.getKey() + " (" + Wording.allOf(exception.getValue()) + ")"))));
        text.section(
                "Waiting (a fact that is not given is unknown, not false):",
                explanation.waiting(),
                waiting -> text.lines.add("  " + about(waiting.rule()) + " waits for "
                        + (waiting.missing().isEmpty()
                                ? "a rule to decide against `" + Wording.allOf(waiting.toRuleOut()) + "`"
                                : some(waiting.missing()))));
        return text.lines;
    }

    public static List<String> of(RuleExplanation explanation) {
        ExplanationText text = new ExplanationText();
        MergeEffect first = explanation.conclusions().get(0).effect();
        text.lines.add(first.written().id() + " (" + first.written().place().brief()
                + (first.written().isFinal() ? ", final)" : ")"));
        first.description().lines().forEach(line -> text.lines.add("  " + line));
        explanation.conclusions().forEach(text::conclusion);
        if (!explanation.narrowed().isEmpty()) {
            text.lines.add("These rules give way to it:");
            RuleTable.of(explanation.narrowed(), MOST_RULES).forEach(row -> text.lines.add("    " + row));
        }
        explanation.findings().stream()
                .limit(MOST_RULES)
                .forEach(finding -> text.lines.add("Finding: " + Wording.headline(finding)));
        explanation.accepted().forEach((check, reason) -> text.lines.add("Accepts " + check + ": " + reason));
        return text.lines;
    }

    private <T> void section(String heading, List<T> items, Consumer<T> writer) {
        if (!items.isEmpty()) {
            lines.add(heading);
        }
        Lists.first(items, FactsExplanation.MOST_ITEMS).forEach(writer);
        if (items.size() > FactsExplanation.MOST_ITEMS) {
            lines.add("  and more; only the first " + FactsExplanation.MOST_ITEMS + " are shown");
        }
    }

    private void answer(FactsExplanation.Answer answer) {
        List<FactsExplanation.Reason> sides = List.copyOf(answer.sides());
        lines.add(
                sides.size() > 1
                        ? "  " + answer.attribute() + ": "
                                + Phrases.some(Lists.map(sides, FactsExplanation.Reason::known), MOST_ROWS, " against ")
                        : "  " + sides.get(0).known()
                                + (answer.isSound() ? "" : " (but only by way of a contradiction)"));
        for (FactsExplanation.Reason reason : sides) {
            List<QuotedRule> upstream = reason.upstream();
            if (reason.isGiven()) {
                lines.add("      " + reason.known() + " is given");
            } else if (reason.rules().isEmpty()) {
                lines.add("      no rule adds "
                        + (sides.size() > 1 ? reason.known().values().get(0) : "a member"));
            }
            if (upstream.size() > MOST_ROWS) {
                lines.add("      after " + Phrases.count(upstream.size() - MOST_ROWS, "earlier rule"));
            }
            List<QuotedRule> chain =
                    new ArrayList<>(upstream.subList(Math.max(0, upstream.size() - MOST_ROWS), upstream.size()));
            chain.addAll(reason.rules());
            RuleTable.of(chain, 2 * MOST_ROWS).forEach(row -> lines.add("      " + row));
        }
    }

    private void conclusion(RuleExplanation.Conclusion conclusion) {
        MergeEffect effect = conclusion.effect();
        lines.add("Written: " + effect.written().then() + " "
                + Wording.when(effect.written().when()));
        if (effect.kind() != MergeEffect.Kind.NARROWED) {
            lines.add("Merged:  "
                    + (effect.kind() == MergeEffect.Kind.UNCHANGED ? "unchanged" : "dropped. " + whyDropped(effect)));
            return;
        }
        if (effect.parts().isEmpty()) {
            lines.add("Merged:  other rules cover what is left of it");
        }
        effect.parts().stream()
                .limit(MOST_RULES)
                .forEach(part ->
                        lines.add("Merged:  " + effect.written().then() + " " + Wording.applies(part.applies())));
        conclusion.winners().stream().limit(MOST_RULES).forEach(winner -> {
            lines.add("  It gives way to " + winner.rule().id()
                    + switch (winner.cause()) {
                        case MORE_SPECIFIC -> ", which is more specific:";
                        case YIELDS -> ", which it yields to:";
                        case ORDER_OF_FILE -> ", by the `wins` of their file:";
                        case ORDER_OF_VALUES ->
                            ", by the `wins` of `" + effect.written().then().attribute() + "`:";
                    });
            RuleTable.of(
                            Stream.concat(Stream.of(winner.rule()), winner.chain().stream())
                                    .toList(),
                            MOST_RULES)
                    .forEach(row -> lines.add("      " + row));
        });
        if (conclusion.winners().size() > MOST_RULES) {
            lines.add("  and to " + Phrases.count(conclusion.winners().size() - MOST_RULES, "more rule"));
        }
    }

    private static String about(QuotedRule rule) {
        return rule.id() + " (" + rule.then() + ", " + rule.place().brief() + ")";
    }

    private static String some(List<String> items) {
        return Phrases.some(items, MOST_ROWS, ", ");
    }

    static String whyDropped(MergeEffect effect) {
        String others = Phrases.names(effect.others());
        return effect.kind() == MergeEffect.Kind.REDUNDANT
                ? "It already follows from " + others + "."
                : (effect.kind() == MergeEffect.Kind.YIELDED ? "It yields to " : "It is outranked by ") + others
                        + ", and nothing is left of it.";
    }
}
