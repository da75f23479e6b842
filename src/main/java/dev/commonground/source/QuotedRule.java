package dev.commonground.source;

import java.util.List;

/** A rule with one of its conclusions, as findings and explanations show it. */
public record QuotedRule(String id, String team, Place place, boolean isFinal, List<Term> when, Term then) {}
