package dev.commonground.policy;

import dev.commonground.collect.Mapped;
import dev.commonground.diagnostic.Message;
import dev.commonground.source.Place;
import dev.commonground.source.QuotedRule;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/**
 * A rule with one conclusion. It fires when {@code when} holds and every {@code unless} entry is ruled out.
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

    /** Conditions under which a rule gives way, and the id of the rule to which it does. */
    public record Unless(Conjunction when, String by) {}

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

    public QuotedRule quoted() {
        return new QuotedRule(id(), header.team(), place(), isFinal(), when.written(), then.written());
    }

    public static List<QuotedRule> quoted(List<Rule> rules) {
        return Mapped.list(rules, Rule::quoted);
    }

    public Message.Applies applies() {
        return new Message.Applies(
                when.written(), Mapped.list(unless, entry -> entry.when().written()));
    }

    /** Whether both come from one conclusion of one written rule, whatever the merge has made of their conditions. */
    public boolean isSameConclusionAs(Rule other) {
        return id().equals(other.id()) && then.equals(other.then);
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
