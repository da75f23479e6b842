package dev.commonground.policy;

import dev.commonground.source.DocumentPath;
import java.util.List;
import java.util.Map;

/**
 * How a policy judges documents.
 *
 * @param each the paths of each entry, by its name; an entry comes after those that its paths start from
 * @param gates in order of id
 */
public record DocumentRules(Map<String, List<DocumentPath>> each, List<Gate> gates) {
    public static final DocumentRules NONE = new DocumentRules(Map.of(), List.of());

    public boolean isEmpty() {
        return each.isEmpty() && gates.isEmpty();
    }
}
