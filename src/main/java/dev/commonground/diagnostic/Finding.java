package dev.commonground.diagnostic;

import dev.commonground.source.Place;
import dev.commonground.source.QuotedRule;
import dev.commonground.source.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a check found.
 *
 * @param rules the rules that it is about, the one at {@code place} first
 * @param chain the further rules through which one of those leads to another
 * @param elsewhere further places, other than those of rules
 * @param fix null if nothing needs to be done
 * @param situation facts that show it, if the check has such
 * @param subject what tells it from other findings with the same check, rules and file
 */
public record Finding(
        CheckType check,
        Severity severity,
        Place place,
        Message title,
        List<QuotedRule> rules,
        List<QuotedRule> chain,
        List<Label> elsewhere,
        List<Message> details,
        @Nullable Fix fix,
        @Nullable List<Term> situation,
        String subject) {

    /** A place, and what is there. */
    public record Label(Place place, String text) {}

    public static Builder of(CheckType check, Place place, Message title) {
        return new Builder(check, place, title);
    }

    public static Builder of(CheckType check, Place place, String title) {
        return of(check, place, Message.plain(title));
    }

    public static Finding invalid(Place place, String title, String fix) {
        return of(InputChecks.INVALID, place, title).fix(fix);
    }

    public Finding withSeverity(Severity other) {
        return new Finding(check, other, place, title, rules, chain, elsewhere, details, fix, situation, subject);
    }

    public Finding withDetail(String line) {
        return withDetail(Message.plain(line));
    }

    public Finding withDetail(Message line) {
        List<Message> more = Stream.concat(details.stream(), Stream.of(line)).toList();
        return new Finding(check, severity, place, title, rules, chain, elsewhere, more, fix, situation, subject);
    }

    /** A copy with one more labelled place, and one more line of detail. */
    public Finding with(Label label, Message line) {
        return new Finding(
                check,
                severity,
                place,
                title,
                rules,
                chain,
                Stream.concat(elsewhere.stream(), Stream.of(label)).toList(),
                Stream.concat(details.stream(), Stream.of(line)).toList(),
                fix,
                situation,
                subject);
    }

    public Finding about(String other) {
        return new Finding(check, severity, place, title, rules, chain, elsewhere, details, fix, situation, other);
    }

    /** Up to {@code most} rules, first from {@link #rules} and then from {@link #chain}, each id once. */
    public List<QuotedRule> related(int most) {
        Map<String, QuotedRule> related = new LinkedHashMap<>();
        for (List<QuotedRule> part : List.of(rules, chain)) {
            for (int i = 0; i < part.size() && related.size() < most; i++) {
                QuotedRule rule = part.get(i);
                related.putIfAbsent(rule.id(), rule);
            }
        }
        return List.copyOf(related.values());
    }

    /** The other places of the finding: its labels, and those of up to {@code most} rules. */
    public List<Label> labels(int most) {
        List<Label> labels = new ArrayList<>(elsewhere);
        for (QuotedRule rule : related(most)) {
            labels.add(new Label(rule.place(), rule.id()));
        }
        labels.removeIf(label -> label.place().compareTo(place) == 0);
        return labels;
    }

    public List<String> ruleIds() {
        Set<String> ids = new LinkedHashSet<>();
        for (QuotedRule rule : rules) {
            ids.add(rule.id());
        }
        return List.copyOf(ids);
    }

    /** Collects the parts of a finding; its fix, or the lack of one, completes it. */
    public static final class Builder {
        private final CheckType check;
        private final Place place;
        private final Message title;
        private final List<Label> elsewhere = new ArrayList<>(0);
        private final List<Message> details = new ArrayList<>();
        private List<QuotedRule> rules = List.of();
        private List<QuotedRule> chain = List.of();
        private @Nullable List<Term> situation;

        private Builder(CheckType check, Place place, Message title) {
            this.check = check;
            this.place = place;
            this.title = title;
        }

        public Builder sides(List<QuotedRule> sides) {
            rules = sides;
            return this;
        }

        /** Leaves out the rules that {@link #sides} has named, so call that first. */
        public Builder chain(List<QuotedRule> through) {
            if (through.isEmpty()) {
                return this;
            }
            Set<String> sides = new HashSet<>();
            rules.forEach(side -> sides.add(side.id() + " " + side.then()));
            chain = through.stream()
                    .filter(rule -> !sides.contains(rule.id() + " " + rule.then()))
                    .toList();
            return this;
        }

        public Builder label(Place other, String text) {
            elsewhere.add(new Label(other, text));
            return this;
        }

        public Builder detail(Message line) {
            details.add(line);
            return this;
        }

        public Builder detail(String line) {
            return detail(Message.plain(line));
        }

        public Builder situation(List<Term> facts) {
            situation = facts;
            return this;
        }

        public Finding fix(String advice, String... paste) {
            return fix(Fix.of(Message.plain(advice), paste));
        }

        public Finding fix(Message advice) {
            return fix(Fix.of(advice));
        }

        public Finding fix(Fix way) {
            return build(way);
        }

        public Finding needingNoFix() {
            return build(null);
        }

        private Finding build(@Nullable Fix way) {
            return new Finding(
                    check,
                    check.defaultSeverity(),
                    place,
                    title,
                    rules,
                    chain,
                    List.copyOf(elsewhere),
                    List.copyOf(details),
                    way,
                    situation,
                    "");
        }
    }
}
