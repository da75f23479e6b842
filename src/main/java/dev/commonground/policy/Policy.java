package dev.commonground.policy;

import java.util.List;

/** What the teams wrote, with every name resolved. Rules are in {@link Rule#ORDER}. */
public record Policy(Vocabulary vocabulary, List<Rule> rules, List<Example> examples, int files) {}
