package dev.commonground.source;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A rule with one of its conclusions, as findings and explanations show it. */
public record QuotedRule(String id, String team, Place place, boolean isFinal, List<Term> when, Term then) {
    /** In order, each once. */
    public static List<String> ids(List<QuotedRule> rules) {
        Set<String> ids = new LinkedHashSet<>();
        for (QuotedRule rule : rules) {
            ids.add(rule.id());
        }
        return List.copyOf(ids);
    }
}
