package dev.commonground.document;

import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One combination of a document's items, and the facts that the document gives for it. */
public final class Situation {
    final Map<Attribute, Reading> readings;
    private final Map<String, Item> items;
    private final Conjunction facts;

    Situation(Map<String, Item> items, Map<Attribute, Reading> readings) {
        this.items = items;
        this.readings = readings;
        List<Condition> atoms = new ArrayList<>();
        readings.values().forEach(reading -> atoms.addAll(reading.atoms()));
        facts = Conjunction.of(atoms);
    }

    /** They may exclude each other, by {@code exclusive}. */
    public Conjunction facts() {
        return facts;
    }

    /** The path of each entry's item, by the entry's name. An entry that finds nothing is left out. */
    public Map<String, String> items() {
        Map<String, String> paths = new LinkedHashMap<>();
        items.forEach((entry, item) -> {
            if (!entry.isEmpty() && item.isThere()) {
                paths.put(entry, item.at().path());
            }
        });
        return paths;
    }

    /** For each fact that is unknown because the document's value does not fit, a sentence that says so. */
    public List<String> misfits() {
        List<String> sentences = new ArrayList<>();
        readings.forEach((input, reading) -> {
            if (reading.misfit() != null) {
                sentences.add(
                        "`" + input.name() + "` is unknown: " + reading.misfit().problem());
            }
        });
        return sentences;
    }
}
