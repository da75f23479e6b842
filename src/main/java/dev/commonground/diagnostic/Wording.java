package dev.commonground.diagnostic;

import dev.commonground.collect.Lists;
import dev.commonground.source.Constraint;
import dev.commonground.source.Term;
import dev.commonground.text.Invisibles;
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

    public static String allOf(List<Term> conditions) {
        return Phrases.some(conditions, MOST_CONDITIONS, " and ");
    }

    /** Such as {@code when env = prod}, or {@code by default}. */
    public static String when(List<Term> conditions) {
        return conditions.isEmpty() ? "by default" : "when " + allOf(conditions);
    }

    public static String facts(List<Term> facts) {
        return facts.isEmpty() ? "whatever the facts are" : Phrases.some(facts, MOST_CONDITIONS, ", ");
    }

    public static String applies(Message.Applies applies) {
        List<List<Term>> unless = applies.unless();
        List<String> shown = new ArrayList<>();
        for (List<Term> entry : Lists.first(unless, MOST_EXCEPTIONS)) {
            boolean hasAnd =
                    entry.size() > 1 || (entry.size() == 1 && entry.get(0).constraint() instanceof Constraint.All);
            shown.add(hasAnd && unless.size() > 1 ? "(" + allOf(entry) + ")" : allOf(entry));
        }
        if (shown.size() < unless.size()) {
            shown.add(Phrases.number(unless.size() - shown.size()) + " more");
        }
        return when(applies.conditions()) + (unless.isEmpty() ? "" : ", unless " + String.join(" or ", shown));
    }

    public static String title(Finding finding) {
        return of(finding.title());
    }

    /** Such as {@code a.yaml:3:5: conflict: ...}. */
    public static String headline(Finding finding) {
        return Invisibles.escape(finding.place().full() + ": " + finding.check().id() + ": " + cellAndTitle(finding));
    }

    /** The title, after the name of the cell or row if the finding is in a workbook or a DMN model. */
    public static String cellAndTitle(Finding finding) {
        String spot = finding.place().spot();
        return spot.isEmpty() ? title(finding) : spot + ": " + title(finding);
    }
}
