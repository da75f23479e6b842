package dev.commonground.check;

import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Message;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Table;
import dev.commonground.source.QuotedRule;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Converts bound rules and conditions into the parts of a finding, which refers only to what users wrote. */
final class FindingParts {
    private FindingParts() {}

    /** Formats a sentence. A rule is shown as its id, and a condition or an attribute as it was written. */
    static Message say(String template, Object... parts) {
        Object[] quoted = new Object[parts.length];
        for (int at = 0; at < parts.length; at++) {
            quoted[at] = quote(parts[at]);
        }
        return Message.of(template, quoted);
    }

    private static Object quote(Object part) {
        if (part instanceof Rule rule) {
            return rule.id();
        } else if (part instanceof Condition condition) {
            return condition.written();
        } else if (part instanceof Attribute attribute) {
            return attribute.name();
        }
        return part;
    }

    /** The ids of some rules, without repeats. */
    static Message.Several ids(List<Rule> rules) {
        Set<String> ids = new LinkedHashSet<>();
        for (Rule rule : rules) {
            ids.add(rule.id());
        }
        return new Message.Several(List.copyOf(ids));
    }

    static Message.When when(Rule rule) {
        return new Message.When(rule.conditions());
    }

    static Message.Facts facts(Conjunction situation) {
        return new Message.Facts(situation.asFacts());
    }

    /** Conditions, listed as facts are. */
    static Message.Facts region(Conjunction conditions) {
        return new Message.Facts(conditions.written());
    }

    /** Lists names or conditions, each marked as code. */
    static Message.Several several(List<?> parts) {
        return new Message.Several(Lists.map(parts, part -> say("`{}`", part)));
    }

    /** Begins a finding at a rule. */
    static Finding.Builder at(Rule rule, CheckType check, Message title, List<Rule> others) {
        return Finding.of(check, rule.place(), title).sides(sides(rule, others));
    }

    static List<QuotedRule> sides(Rule rule, List<Rule> others) {
        List<Rule> sides = new ArrayList<>(others.size() + 1);
        sides.add(rule);
        sides.addAll(others);
        return Rule.quoted(sides);
    }

    /** Begins a finding at a row of a table. */
    static Finding.Builder at(Table.Row row, CheckType check, Message title, List<Table.Row> others) {
        return Finding.of(check, row.header().place(), title)
                .sides(Lists.map(Stream.concat(Stream.of(row), others.stream()).toList(), Table.Row::quoted));
    }

    static Message.Several rows(List<Table.Row> rows) {
        return new Message.Several(Lists.map(rows, row -> row.header().id()));
    }

    /** Whether this is the first finding for a row. Rows that disagree in several columns are reported once. */
    static boolean isFirstOfItsRow(Rule rule, List<Rule> others, Set<List<Object>> seen) {
        return rule.header().row() == null
                || others.isEmpty()
                || seen.add(List.of(rule.id(), Set.copyOf(Lists.map(others, Rule::id))));
    }

    /**
     * Ends a sentence with facts, as in "It is broken when: env = prod" or "It is broken whatever the facts are." The start must hold no
     * user text.
     */
    static Message withFacts(String start, Conjunction situation) {
        return say(start + (situation.isEmpty() ? " {}." : " when: {}"), facts(situation));
    }
}
