package dev.commonground.policy;

import dev.commonground.diagnostic.CheckType;
import dev.commonground.source.Place;
import dev.commonground.source.RuleLayout;
import dev.commonground.source.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a team wrote about a rule apart from its logic. The {@link Rule}s for its conclusions and alternatives share it.
 *
 * @param rank null unless its file says {@code wins}
 * @param row null unless it is a row of a table
 */
public record RuleHeader(
        String id,
        String team,
        String description,
        Place place,
        RuleLayout layout,
        boolean isFinal,
        List<Yield> yields,
        List<Acceptance> accepts,
        Form form,
        @Nullable Rank rank,
        @Nullable Row row) {

    /**
     * The table that a rule is a row of.
     *
     * @param table the id by which {@code yieldsTo} names the whole table
     * @param isNamed whether a policy file names the table, and so can give it {@code yieldsTo} and {@code accept}
     */
    public record Row(String table, boolean isNamed, Role role) {}

    /** What a row is there for. */
    public enum Role {
        RULE,
        /** It stands for DMN's default outputs. */
        DEFAULT,
        /** It only says that the row matches, since its outputs cannot be represented. */
        MATCH
    }

    public boolean is(Role role) {
        return row != null && row.role() == role;
    }

    public boolean sharesATableWith(RuleHeader other) {
        return row != null && place.source().equals(other.place.source());
    }

    /**
     * Its conditions as they were written, and how many alternatives they come to.
     *
     * @param conditions empty if the rule's own {@code when} says the same in the same words
     */
    public record Form(List<Term> conditions, int alternatives) {
        public static final Form PLAIN = new Form(List.of(), 1);
    }

    /**
     * A rule's position in a file or table with {@code wins}, and the place of that key. The lower position wins; under {@code none}, all
     * are equal.
     */
    public record Rank(String list, int position, Place place) {}

    public RuleHeader withForm(Form other) {
        return new RuleHeader(id, team, description, place, layout, isFinal, yields, accepts, other, rank, row);
    }

    /** An entry of {@code yieldsTo} or of {@code with}: the full id of a rule or a table, or all of a team's rules. */
    public record Yield(String target, boolean wholeTeam, Place place) {
        public String text() {
            return wholeTeam ? target + "/*" : target;
        }

        public boolean names(RuleHeader rule) {
            return wholeTeam
                    ? target.equals(rule.team)
                    : target.equals(rule.id) || (rule.row != null && target.equals(rule.row.table()));
        }
    }

    /** An entry of {@code accept}. With no rules named, it is for every finding of its check. */
    public record Acceptance(CheckType check, String reason, List<Yield> with, Place place) {
        public boolean covers(RuleHeader other) {
            return with.isEmpty() || with.stream().anyMatch(entry -> entry.names(other));
        }
    }

    /** The entry of {@code yieldsTo} that names another rule, or null. An entry for the whole team is preferred. */
    public @Nullable Yield yieldTo(RuleHeader other) {
        Yield found = null;
        for (int i = 0; i < yields.size(); i++) {
            Yield entry = yields.get(i);
            if (entry.wholeTeam() && entry.target().equals(other.team)) {
                return entry;
            }
            if (found == null && entry.names(other)) {
                found = entry;
            }
        }
        return found;
    }

    /** Whether this rule yields to another, and that one not to it. */
    public boolean aloneYieldsTo(RuleHeader other) {
        return yieldTo(other) != null && other.yieldTo(this) == null;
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
