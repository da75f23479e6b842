package dev.commonground.policy;

import java.util.List;

/**
 * What the teams wrote, with every name resolved. Rules are in {@link Rule#ORDER}.
 *
 * @param isPlain whether it has only booleans and lists, with no alternatives, {@code unless} or {@code wins}
 */
public record Policy(Vocabulary vocabulary, List<Rule> rules, List<Example> examples, int files, boolean isPlain) {}
