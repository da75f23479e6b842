package dev.commonground.report;

import dev.commonground.source.Change;
import dev.commonground.source.TextEdit;
import java.util.List;
import java.util.function.Function;

/**
 * What a code review tool needs beside the findings.
 *
 * @param category tells this run from others on the same commit, or is empty
 * @param editor turns the changes of a fix into edits of the text
 */
public record ReviewContext(String category, Function<Change, List<TextEdit>> editor) {}
