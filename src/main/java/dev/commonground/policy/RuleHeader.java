package dev.commonground.policy;

import dev.commonground.diagnostic.CheckType;
import dev.commonground.source.Place;
import dev.commonground.source.RuleLayout;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a team wrote about a rule beside its logic. The rules of one item with several conclusions share it. */
public record RuleHeader(
        String id,
        String team,
        String description,
        Place place,
        RuleLayout layout,
        boolean isFinal,
        List<Yield> yields,
        List<Acceptance> accepts) {

    /** An entry of {@code yieldsTo}: a rule's full id, or all of a team's rules. */
    public record Yield(String target, boolean wholeTeam, Place place) {
        public String text() {
            return wholeTeam ? target + "/*" : target;
        }
    }

    /** An entry of {@code accept}. */
    public record Acceptance(CheckType check, String reason, Place place) {}

    /** The entry by which this rule gives way to another, the widest if several do, or null. */
    public @Nullable Yield yieldTo(RuleHeader other) {
        Yield found = null;
        for (int i = 0; i < yields.size(); i++) {
            Yield entry = yields.get(i);
            if (entry.wholeTeam() && entry.target().equals(other.team)) {
                return entry;
            }
            if (found == null && !entry.wholeTeam() && entry.target().equals(other.id)) {
                found = entry;
            }
        }
        return found;
    }

    public @Nullable Acceptance acceptance(CheckType check) {
        for (Acceptance acceptance : accepts) {
            if (acceptance.check() == check) {
                return acceptance;
            }
        }
        return null;
    }
}
