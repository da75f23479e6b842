package dev.commonground.policy;

import dev.commonground.collect.Lists;
import dev.commonground.source.Declaration;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import dev.commonground.text.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The values or members that a declaration lists, and how they may be spelled. */
public final class ValueNames {
    private static final int SEVERAL = -2;
    private static final int MOST_SHOWN = 12;

    private final Declaration declaration;
    private final List<String> values;
    private final Map<String, Integer> byKey = new HashMap<>();

    ValueNames(Declaration declaration) {
        this.declaration = declaration;
        values = declaration.values();
        for (int value = 0; value < values.size(); value++) {
            byKey.merge(Names.fold(values.get(value)), value, (one, other) -> SEVERAL);
        }
    }

    public String get(int position) {
        return values.get(position);
    }

    /** The position of the value that is spelled so, or -1. Letter case counts only between values that differ in it. */
    public int find(String spelling) {
        if (declaration.isBoolean()) {
            Boolean truth = Names.truth(spelling);
            return truth == null ? -1 : truth ? 1 : 0;
        }
        int found = byKey.getOrDefault(Names.fold(spelling), -1);
        return found != SEVERAL ? found : Lists.map(values, Names::exact).indexOf(Names.exact(spelling));
    }

    /** The values that differ from a spelling in letter case at most. */
    private List<String> spelledLike(String spelling) {
        String key = Names.fold(spelling);
        return values.stream().filter(value -> Names.fold(value).equals(key)).toList();
    }

    /** The first values, and the count of the rest. */
    public String some() {
        return Phrases.some(values, MOST_SHOWN, ", ");
    }

    /** Says that a spelling is none of the values, and which may have been meant. */
    public String noSuch(String spelling) {
        List<String> alike = spelledLike(spelling);
        return "`" + Phrases.shortened(spelling) + "` is not a value of `" + declaration.name() + "`"
                + (alike.size() > 1
                        ? "; it could be `" + alike.get(0) + "` or `" + alike.get(1) + "`"
                        : Spelling.didYouMean(spelling, values));
    }
}
