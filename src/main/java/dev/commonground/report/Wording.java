package dev.commonground.report;

import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.Message;
import dev.commonground.explain.MergeEffect;
import dev.commonground.source.Change;
import dev.commonground.source.Constraint;
import dev.commonground.source.Term;
import dev.commonground.text.Phrases;
import java.util.ArrayList;
import java.util.List;

/** Puts a message into words, at a length that does not grow with the policy. */
public final class Wording {
    private static final int MOST_CONDITIONS = 40;
    private static final int MOST_IN_SERIES = 12;
    private static final int MOST_EXCEPTIONS = 3;

    private Wording() {}

    public static String of(Message message) {
        return message.fill(Wording::part);
    }

    private static String part(Object part) {
        if (part instanceof Message message) {
            return of(message);
        } else if (part instanceof Message.When when) {
            return when(when.conditions());
        } else if (part instanceof Message.Applies applies) {
            return applies(applies);
        } else if (part instanceof Message.Facts facts) {
            return facts(facts.facts());
        } else if (part instanceof Message.Several several) {
            return Phrases.names(Lists.mappedView(several.parts(), Wording::part));
        } else if (part instanceof Message.Series series) {
            return Phrases.some(Lists.mappedView(series.parts(), Wording::part), MOST_IN_SERIES, series.separator());
        }
        return part.toString();
    }

    static String allOf(List<Term> conditions) {
        return Phrases.some(conditions, MOST_CONDITIONS, " and ");
    }

    /** Such as {@code when env = prod}, or {@code by default}. */
    static String when(List<Term> conditions) {
        return conditions.isEmpty() ? "by default" : "when " + allOf(conditions);
    }

    static String facts(List<Term> facts) {
        return facts.isEmpty() ? "whatever the facts are" : Phrases.some(facts, MOST_CONDITIONS, ", ");
    }

    static String applies(Message.Applies applies) {
        List<List<Term>> unless = applies.unless();
        List<String> shown = new ArrayList<>();
        for (List<Term> entry : unless.subList(0, Math.min(MOST_EXCEPTIONS, unless.size()))) {
            boolean hasAnd =
                    entry.size() > 1 || (entry.size() == 1 && entry.get(0).constraint() instanceof Constraint.All);
            shown.add(hasAnd && unless.size() > 1 ? "(" + allOf(entry) + ")" : allOf(entry));
        }
        if (shown.size() < unless.size()) {
            shown.add(Phrases.number(unless.size() - shown.size()) + " more");
        }
        return when(applies.conditions()) + (unless.isEmpty() ? "" : ", unless " + String.join(" or ", shown));
    }

    static String change(Change change) {
        if (change instanceof Change.SetKey key) {
            return key.value() == null
                    ? "Remove `" + key.key() + "` from the rule."
                    : "Give the rule `" + Phrases.shortened(key.key() + ": " + key.value()) + "`.";
        }
        return "Remove the rule.";
    }

    /** For a rule that was dropped. */
    static String whyDropped(MergeEffect effect) {
        String others = Phrases.names(effect.others());
        return effect.kind() == MergeEffect.Kind.REDUNDANT
                ? "It already follows from " + others + "."
                : (effect.kind() == MergeEffect.Kind.YIELDED ? "It yields to " : "It is outranked by ") + others
                        + ", and nothing is left of it.";
    }
}
