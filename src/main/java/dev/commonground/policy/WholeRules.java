package dev.commonground.policy;

import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.Message;
import dev.commonground.source.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts the alternatives of merged rules together again, and those of the rules to which they give way. */
public final class WholeRules {
    /** A merged rule in its owner's words. {@code rule} is any of the alternatives that it stands for. */
    public record Whole(Rule rule, List<Term> when, List<Entry> unless) {
        public Message.Applies applies() {
            return new Message.Applies(when, Lists.mappedView(unless, Entry::when));
        }
    }

    /** Conditions under which it gives way, and the id of the rule to which it does. */
    public record Entry(List<Term> when, String by) {}

    private final Map<String, List<Rule>> splitById = new HashMap<>();

    /** Takes all the rules that an entry may name. */
    public WholeRules(List<Rule> all) {
        for (Rule rule : all) {
            if (rule.isSplit()) {
                List<Rule> alternatives = splitById.computeIfAbsent(rule.id(), id -> new ArrayList<>());
                if (alternatives.isEmpty() || alternatives.get(0).then().equals(rule.then())) {
                    alternatives.add(rule);
                }
            }
        }
    }

    /** For rules in {@link Rule#ORDER}. One stays in parts only if its alternatives give way to different rules. */
    public void forEach(List<Rule> rules, Consumer<Whole> visitor) {
        int from = 0;
        while (from < rules.size()) {
            Rule first = rules.get(from);
            List<Rule> alternatives =
                    rules.subList(from, from + first.header().form().alternatives());
            List<Rule.Unless> shared = first.isSplit() ? sharedEntries(alternatives) : first.unless();
            if (shared != null) {
                visitor.accept(new Whole(first, first.conditions(), entries(alternatives, shared)));
            } else {
                alternatives.forEach(part ->
                        visitor.accept(new Whole(part, part.when().written(), entries(List.of(part), part.unless()))));
            }
            from += alternatives.size();
        }
    }

    /** The conditions of an entry or, if it is there for one of several alternatives, those of the whole rule. */
    public List<Term> conditionsOf(Rule.Unless entry) {
        List<Rule> winner = splitById.get(entry.by());
        return winner == null ? entry.when().written() : winner.get(0).conditions();
    }

    public List<Whole> of(List<Rule> rules) {
        List<Whole> whole = new ArrayList<>();
        forEach(rules, whole::add);
        return whole;
    }

    /** The entries of all the alternatives, or null if some alternative would fire less often with them. */
    private static @Nullable List<Rule.Unless> sharedEntries(List<Rule> alternatives) {
        Set<Rule.Unless> all = new LinkedHashSet<>();
        alternatives.forEach(alternative -> all.addAll(alternative.unless()));
        for (Rule alternative : alternatives) {
            Set<Conjunction> own = conditionsOf(alternative.unless());
            if (!all.stream().allMatch(entry -> addsNothing(entry.when(), List.of(alternative), own))) {
                return null;
            }
        }
        return List.copyOf(all);
    }

    private static Set<Conjunction> conditionsOf(List<Rule.Unless> entries) {
        return entries.stream().map(Rule.Unless::when).collect(Collectors.toSet());
    }

    /** Whether an entry is ruled out wherever the alternatives hold and these others are. */
    private static boolean addsNothing(Conjunction entry, List<Rule> alternatives, Set<Conjunction> others) {
        return others.contains(entry)
                || alternatives.stream()
                        .noneMatch(alternative -> alternative.when().isCompatibleWith(entry))
                || others.stream().anyMatch(entry::ensures);
    }

    private List<Entry> entries(List<Rule> alternatives, List<Rule.Unless> entries) {
        if (splitById.isEmpty()) {
            return Lists.mappedView(entries, entry -> new Entry(entry.when().written(), entry.by()));
        }
        Set<Conjunction> all = conditionsOf(entries);
        Map<String, Boolean> isWhole = new HashMap<>();
        List<Entry> written = new ArrayList<>();
        for (Rule.Unless entry : entries) {
            List<Rule> winner = splitById.get(entry.by());
            boolean isFirst = !isWhole.containsKey(entry.by());
            if (winner == null
                    || !isWhole.computeIfAbsent(
                            entry.by(),
                            id -> winner.stream().allMatch(part -> addsNothing(part.when(), alternatives, all)))) {
                written.add(new Entry(entry.when().written(), entry.by()));
            } else if (isFirst) {
                written.add(new Entry(winner.get(0).conditions(), entry.by()));
            }
        }
        return written;
    }
}
