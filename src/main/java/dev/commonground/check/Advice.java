package dev.commonground.check;

import static dev.commonground.check.FindingParts.say;

import dev.commonground.analysis.Analysis;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Fix;
import dev.commonground.diagnostic.Message;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import dev.commonground.source.Change;
import dev.commonground.source.Term;
import dev.commonground.source.Wins;
import dev.commonground.text.Names;
import dev.commonground.text.YamlText;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Fixes that several checks offer, each worded for the rule as it is written. */
final class Advice {
    /** The longest line that a fix offers to paste. A longer one is of no help, and would grow with the policy. */
    private static final int LONGEST_PASTE = 600;

    private Advice() {}

    /** Adds rules to those that a rule yields to. */
    static Fix yielding(Rule rule, List<Rule> others) {
        Set<String> targets = new LinkedHashSet<>();
        rule.header().yields().forEach(entry -> targets.add(entry.text()));
        others.stream()
                .filter(other -> rule.header().yieldTo(other.header()) == null)
                .forEach(other -> targets.add(other.id()));
        return setting(
                rule, "yieldsTo", YamlText.list(targets), rule.header().layout().hasYieldsTo());
    }

    static Fix setting(Rule rule, String key, String value, boolean hasKey) {
        String line = key + ": " + value;
        Fix fix = line.length() > LONGEST_PASTE
                ? Fix.of(say("extend the `{}` of {} accordingly.", key, where(rule)))
                : Fix.of(placing(rule, key, hasKey), line);
        return fix.making(List.of(new Change.SetKey(rule.place(), key, value)));
    }

    /** The fix for two rows of one table that contradict each other; null for any other pair of rules. */
    static @Nullable Fix withinATable(Rule rule, List<Rule> others) {
        if (!others.stream().allMatch(other -> rule.header().sharesATableWith(other.header()))) {
            return null;
        }
        return Fix.of(say("change a cell so that only one of them matches there."))
                .and(
                        List.of(
                                say(
                                        Names.fold(rule.place().source().path()).endsWith(".dmn")
                                                ? "If the earlier row should win, make the hit policy FIRST."
                                                : "If the earlier row should win, give the table an entry under `tables` with `wins: first`.")));
    }

    static Fix accepting(Rule rule, CheckType check) {
        String entry = check.id() + ": <your reason>";
        if (rule.header().accepts().isEmpty()) {
            return Fix.of(placing(rule, "accept", rule.header().layout().hasAccept()), "accept: {" + entry + "}");
        }
        RuleHeader.Row row = rule.header().row();
        return Fix.of(
                say(
                        "add the entry below to the `accept` that {} has, after a comma if that is in braces.",
                        row == null ? where(rule) : say("the entry of {} under `tables`", row.table())),
                entry);
    }

    private static Message placing(Rule rule, String key, boolean hasKey) {
        RuleHeader.Row row = rule.header().row();
        if (row != null) {
            return say(
                    !row.isNamed()
                            ? "name the table {} under `tables` in a policy file, with the key below, which holds for all its rows."
                            : "give the entry of {} under `tables` the key below, which holds for all its rows.",
                    row.table());
        }
        if (hasKey) {
            return say("replace the `{}` of {} with the one below.", key, where(rule));
        }
        return say(
                rule.header().layout().isInBraces()
                        ? "add the key below inside the braces of {}, after a comma."
                        : "add the line below to {}, aligned with its `id`.",
                where(rule));
    }

    private static Message where(Rule rule) {
        return say("{} ({})", rule, rule.place().brief());
    }

    /** A new rule whose conclusion is left for its owner to fill in. */
    static Fix adding(Message advice, String id, Conjunction conditions, Attribute decided) {
        return adding(advice, List.of(newRule(id, conditions, decided)), decided);
    }

    static String newRule(String id, Conjunction conditions, Attribute decided) {
        return "- {id: " + YamlText.text(id)
                + (conditions.isEmpty() ? "" : ", when: " + Term.toYaml(conditions.written())) + ", then: {"
                + YamlText.text(decided.name())
                + (decided.isMember()
                        ? ": {<has or hasNone>: [" + YamlText.text(decided.set().nameOf(decided)) + "]}}}"
                        : decided.isBoolean() ? ": <true or false>}}" : ": <value>}}");
    }

    static Fix adding(Message advice, List<String> rules, Attribute decided) {
        Fix fix = rules.stream().anyMatch(line -> line.length() > LONGEST_PASTE)
                ? Fix.of(advice)
                : Fix.of(advice, rules.toArray(String[]::new));
        Wins wins = decided.declaration().order().wins();
        return wins == null
                ? fix
                : fix.and(List.of(say(
                        "Since the {} `{}` wins, a default also replaces every value that it beats.",
                        Names.of(wins),
                        decided)));
    }

    static String unusedId(Analysis analysis, Rule beside, String wanted) {
        return unusedId(analysis, beside, wanted, new HashSet<>());
    }

    /** An unused id for one of several new rules. The id is added to those that are taken. */
    static String unusedId(Analysis analysis, Rule beside, String wanted, Set<String> taken) {
        String id = wanted;
        for (int n = 2; analysis.ruleNamed(beside.header().team() + "/" + id) != null || !taken.add(id); n++) {
            id = wanted + "-" + n;
        }
        return id;
    }
}
