package dev.commonground.policy;

import static java.util.Objects.requireNonNull;

import dev.commonground.source.Wins;

/** What {@code wins} says of two opposed rules. */
public enum Precedence {
    FIRST_WINS,
    SECOND_WINS,
    /** They are in one file that says {@code wins: none}. */
    NEITHER,
    /** {@code wins} does not decide between them, so the more specific one wins. */
    OPEN;

    public static Precedence of(Rule first, Rule second) {
        int order;
        Wins wins = first.then().attribute().declaration().order().wins();
        if (shareAList(first, second)) {
            order = Integer.compare(
                    requireNonNull(first.header().rank()).position(),
                    requireNonNull(second.header().rank()).position());
        } else if (wins != null
                && first.then().attributeIndex() == second.then().attributeIndex()) {
            order = Integer.compare(first.then().value(), second.then().value()) * (wins == Wins.LOWEST ? 1 : -1);
        } else {
            return OPEN;
        }
        return order == 0 ? NEITHER : order < 0 ? FIRST_WINS : SECOND_WINS;
    }

    public static boolean shareAList(Rule one, Rule other) {
        RuleHeader.Rank a = one.header().rank();
        RuleHeader.Rank b = other.header().rank();
        return a != null && b != null && a.list().equals(b.list());
    }

    /** Whether the rule's file, table or attribute has {@code wins}. */
    public static boolean concerns(Rule rule) {
        return rule.header().rank() != null
                || rule.then().attribute().declaration().order().wins() != null;
    }

    /** Whether one rule comes before an opposed one by {@code wins}, and has not given that up with {@code yieldsTo}. */
    public static boolean outranks(Rule winner, Rule loser) {
        return of(winner, loser) == FIRST_WINS && !winner.header().aloneYieldsTo(loser.header());
    }

    /** Whether {@code wins} applies to two opposed rules and the loser gives way, either by the order or because it yields. */
    public static boolean beats(Rule winner, Rule loser) {
        return outranks(winner, loser)
                || (of(winner, loser) != OPEN && loser.header().aloneYieldsTo(winner.header()));
    }
}
