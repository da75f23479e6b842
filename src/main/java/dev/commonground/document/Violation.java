package dev.commonground.document;

import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.Severity;
import dev.commonground.policy.RuleHeader;
import dev.commonground.source.Place;
import dev.commonground.source.Term;
import dev.commonground.text.Invisibles;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One reason why a document does not pass a gate.
 *
 * @param gate its id
 * @param place of the value that caused it or, if that is missing, of the nearest map around it
 * @param path of that value; empty if there is none to blame
 * @param items the path of the item of each entry of {@code each} that has a part in it
 * @param facts the document's facts that lead to it
 * @param rules those that lead to it, upstream first
 * @param details lines below the title, of which the last may be a fix
 */
public record Violation(
        String gate,
        Severity severity,
        Place place,
        String path,
        Map<String, String> items,
        List<Term> facts,
        List<RuleHeader> rules,
        String title,
        List<String> details) {
    public List<String> ruleIds() {
        return Lists.map(rules, RuleHeader::id);
    }

    /** The title and the details, in which nothing that a document holds can break a line. */
    public String message() {
        return Stream.concat(Stream.of(title), details.stream())
                .map(Invisibles::escape)
                .collect(Collectors.joining("\n    "));
    }
}
