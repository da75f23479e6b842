package dev.commonground.diff;

import dev.commonground.source.Declaration;
import dev.commonground.source.Term;
import dev.commonground.source.Wins;
import dev.commonground.value.BadValue;
import java.util.Comparator;
import java.util.List;

/**
 * An earlier and a later outcome of one attribute, which some situations have.
 *
 * @param when conditions under which the change always occurs
 * @param situation facts that meet those conditions
 * @param isWhole whether the change is known to occur only under those conditions
 * @param lostGround the teams whose rules gave the earlier outcome, wherever the change occurs
 */
public record DecisionChange(
        String attribute,
        List<Term> when,
        List<Term> situation,
        boolean isWhole,
        Answer before,
        Answer after,
        List<String> lostGround,
        Direction direction) {

    /** The changes that a reviewer should see first come first. */
    static final Comparator<DecisionChange> ORDER = Comparator.comparing(
                    (DecisionChange change) -> change.direction != Direction.AWAY)
            .thenComparing(change -> change.after.isDecided())
            .thenComparing(change -> change.before.text())
            .thenComparing(change -> change.after.text());

    /**
     * For an attribute with {@code wins}, whether the value moved away from or towards the end that wins. With {@code wins: highest}, 2
     * approvals becoming 1 is {@code AWAY}. The names appear in {@code diff.json}.
     */
    public enum Direction {
        AWAY,
        TOWARDS,
        /** The attribute has no {@code wins}, or one side has no value. */
        NONE
    }

    /** By the later declaration or, if that has no {@code wins}, the earlier. */
    static Direction directionOf(Answer before, Answer after) {
        Declaration later = after.outcome().attribute().declaration();
        Declaration declared = later.order().wins() != null
                ? later
                : before.outcome().attribute().declaration();
        if (declared.order().wins() == null || !before.isDecided() || !after.isDecided()) {
            return Direction.NONE;
        }
        int order = compare(declared, after.text(), before.text());
        return order == 0
                ? Direction.NONE
                : (order > 0) == (declared.order().wins() == Wins.HIGHEST) ? Direction.TOWARDS : Direction.AWAY;
    }

    /** Compares two values in the declared order. The result is 0 also if the declaration lacks one of them. */
    private static int compare(Declaration declared, String one, String other) {
        List<String> listed = declared.values();
        if (!declared.type().hasOrder()) {
            return listed.contains(one) && listed.contains(other) ? listed.indexOf(one) - listed.indexOf(other) : 0;
        }
        try {
            return declared.type().order().compareTexts(one, other);
        } catch (BadValue ofAnotherType) {
            return 0;
        }
    }
}
