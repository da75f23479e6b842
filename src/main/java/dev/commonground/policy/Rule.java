package dev.commonground.policy;

import dev.commonground.collect.Lists;
import dev.commonground.source.Place;
import dev.commonground.source.QuotedRule;
import dev.commonground.source.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A rule with one conclusion, or one alternative of it. It fires when {@code when} holds and every {@code unless} entry is ruled out.
 *
 * @param sharedWith under {@code classic}, the ids of the other rules that state the same clause
 */
public record Rule(RuleHeader header, Conjunction when, List<Unless> unless, Condition then, List<String> sharedWith) {
    /** The order of every listing, so that the order of files and rules changes nothing. */
    public static final Comparator<Rule> ORDER = (a, b) -> {
        int byId = a.id().compareTo(b.id());
        if (byId != 0) {
            return byId;
        }
        int byConclusion = a.then.compareTo(b.then);
        return byConclusion != 0 ? byConclusion : a.when.compareTo(b.when);
    };

    /**
     * An entry: conditions under which a rule gives way, and the id of the rule that it gives way to.
     *
     * @param isBarrier whether that is a winning row of the same table whose cell for this output is empty. Barriers come first among a
     *     rule's entries.
     */
    public record Unless(Conjunction when, String by, boolean isBarrier) {
        public Unless(Conjunction when, String by) {
            this(when, by, false);
        }
    }

    /** Identifies one conclusion of a written rule, across its alternatives and whatever the merge does to it. */
    public record Key(String id, int conclusion) {}

    public Rule(RuleHeader header, Conjunction when, Condition then) {
        this(header, when, List.of(), then, List.of());
    }

    public String id() {
        return header.id();
    }

    public Place place() {
        return header.place();
    }

    public boolean isFinal() {
        return header.isFinal();
    }

    /** Whether it is one of several alternatives. */
    public boolean isSplit() {
        return header.form().alternatives() > 1;
    }

    /** Whether it is one of the rules that nobody writes, which conclude that a set lacks a member. */
    public boolean isAbsence() {
        return header.id().isEmpty();
    }

    /** The conditions of the whole rule, whichever alternative this is. */
    public List<Term> conditions() {
        return header.form().conditions().isEmpty()
                ? when.written()
                : header.form().conditions();
    }

    public Key key() {
        return new Key(id(), then.atom());
    }

    /** These rules without the absence rules, and with only the first alternative of each. */
    public static List<Rule> whole(List<Rule> rules) {
        Set<Key> seen = new HashSet<>();
        List<Rule> whole = new ArrayList<>(rules.size());
        for (Rule rule : rules) {
            if (!rule.isAbsence() && (!rule.isSplit() || seen.add(rule.key()))) {
                whole.add(rule);
            }
        }
        return Collections.unmodifiableList(whole);
    }

    public QuotedRule quoted() {
        return new QuotedRule(id(), header.team(), place(), isFinal(), conditions(), then.written());
    }

    /** The {@link #whole} rules as findings show them. It is a view, since a report shows only a few of what may be thousands. */
    public static List<QuotedRule> quoted(List<Rule> rules) {
        return Lists.mappedView(whole(rules), Rule::quoted);
    }

    /** Whether both come from one conclusion of one written rule, whatever the merge has made of their conditions. */
    public boolean isSameConclusionAs(Rule other) {
        return id().equals(other.id()) && then.equals(other.then);
    }

    public List<Unless> barriers() {
        int count = 0;
        while (header.row() != null
                && count < unless.size()
                && unless.get(count).isBarrier()) {
            count++;
        }
        return count == 0 ? List.of() : unless.subList(0, count);
    }

    public Rule withUnless(List<Unless> entries) {
        return new Rule(header, when, entries, then, sharedWith);
    }

    /** Visits the conditions of {@code when} and of every entry. */
    public void forEachCondition(Consumer<Condition> visitor) {
        for (int i = 0; i < when.size(); i++) {
            visitor.accept(when.get(i));
        }
        for (Unless entry : unless) {
            for (int i = 0; i < entry.when().size(); i++) {
                visitor.accept(entry.when().get(i));
            }
        }
    }
}
