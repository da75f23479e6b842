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
     * Conditions under which a rule gives way, and the id of the rule to which it does.
     *
     * @param isBarrier whether that is an earlier row of its table, which leaves the conclusion empty. These come first.
     */
    public record Unless(Conjunction when, String by, boolean isBarrier) {
        public Unless(Conjunction when, String by) {
            this(when, by, false);
        }
    }

    /** One conclusion of a written rule, whatever the merge has made of its conditions. */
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

    /** Whether it is no team's rule, but says that a member of a set is absent once all that add it are ruled out. */
    public boolean isAbsence() {
        return header.id().isEmpty();
    }

    /** The conditions of the whole rule, whichever alternative this is. */
    public List<Term> conditions() {
        return header.form().conditions().isEmpty()
                ? when.written()
                : header.form().conditions();
    }

    /** What its alternatives have in common, and no other rule has. */
    public Key key() {
        return new Key(id(), then.atom());
    }

    /** The teams' rules among these, with each split one once. */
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

    /** A view, since a finding may have thousands of sides, of which a report shows a few. */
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
