package dev.commonground.policy;

import dev.commonground.source.Declaration;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import dev.commonground.text.Spelling;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A name with values that exclude each other. Its atoms are numbered from {@link #firstAtom}. */
public final class Attribute {

    private static final int MOST_VALUES_SCANNED = 8;
    private static final int SEVERAL = -2;
    private static final int MOST_VALUES_SHOWN = 12;

    private final int index;
    private final int firstAtom;
    private final Declaration declaration;
    private final Condition[] singles;
    private final Map<String, Integer> valuesByKey;

    Attribute(int index, int firstAtom, Declaration declaration) {
        this.index = index;
        this.firstAtom = firstAtom;
        this.declaration = declaration;
        int size = declaration.values().size();
        singles = new Condition[size];
        valuesByKey = size > MOST_VALUES_SCANNED ? new HashMap<>() : Map.of();
        for (int value = 0; value < size; value++) {
            singles[value] = new Condition(this, new int[] {value});
            if (size > MOST_VALUES_SCANNED) {
                valuesByKey.merge(Names.fold(declaration.values().get(value)), value, (one, other) -> SEVERAL);
            }
        }
    }

    public Declaration declaration() {
        return declaration;
    }

    public int index() {
        return index;
    }

    public int firstAtom() {
        return firstAtom;
    }

    public String name() {
        return declaration.name();
    }

    public List<String> values() {
        return declaration.values();
    }

    public int size() {
        return singles.length;
    }

    public boolean isBoolean() {
        return declaration.isBoolean();
    }

    public String description() {
        return declaration.description();
    }

    /** The condition that this attribute has exactly this value. */
    public Condition is(int value) {
        return singles[value];
    }

    /** The condition that this attribute has one of these values, of which there is at least one. */
    public Condition isAnyOf(BitSet values) {
        return values.cardinality() == 1
                ? singles[values.nextSetBit(0)]
                : new Condition(this, values.stream().toArray());
    }

    /** The number of the value that is spelled so, or -1. Letter case counts only between values that differ in it. */
    public int find(String spelling) {
        int found = size() > MOST_VALUES_SCANNED
                ? valuesByKey.getOrDefault(Names.fold(spelling), -1)
                : values().indexOf(spelling);
        if (found >= 0 || (found == -1 && size() > MOST_VALUES_SCANNED)) {
            return found;
        }
        if (isBoolean()) {
            Boolean truth = Names.truth(spelling);
            return truth == null ? -1 : truth ? 1 : 0;
        }
        List<String> alike = spelledLike(spelling);
        for (String value : alike) {
            if (alike.size() == 1 || Names.exact(value).equals(Names.exact(spelling))) {
                return values().indexOf(value);
            }
        }
        return -1;
    }

    /** The values that differ from a spelling in letter case at most. */
    public List<String> spelledLike(String spelling) {
        String key = Names.fold(spelling);
        return values().stream().filter(value -> Names.fold(value).equals(key)).toList();
    }

    /** The first values, and the count of the rest. */
    public String someValues() {
        return Phrases.some(values(), MOST_VALUES_SHOWN, ", ");
    }

    /** Says that a spelling is none of the values, and which may have been meant. */
    public String noSuchValue(String spelling) {
        List<String> alike = spelledLike(spelling);
        return "`" + Phrases.shortened(spelling) + "` is not a value of `" + name() + "`"
                + (alike.size() > 1
                        ? "; it could be `" + alike.get(0) + "` or `" + alike.get(1) + "`"
                        : Spelling.didYouMean(spelling, values()));
    }
}
