package dev.commonground.policy;

import java.util.List;

/** What the teams wrote, with every name resolved. Rules are in {@link Rule#ORDER}. */
public record Policy(Vocabulary vocabulary, List<Rule> rules, List<Example> examples, int files) {
    /** The newest version of the file formats that this release reads, and the one it writes. */
    public static final int FORMAT = 1;
}
