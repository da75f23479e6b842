package dev.commonground.policy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a check found.
 *
 * @param rules every side, the one at {@code place} first
 * @param chain the rules that lead from one side to the other
 * @param details lines that give the reason
 * @param subject what tells it from other findings of its check, beside its rules and its file
 * @param situation facts that show it, if the check has such
 */
public record Finding(
        Check check,
        Severity severity,
        Place place,
        String title,
        List<Rule> rules,
        List<Rule> chain,
        List<String> details,
        Fix fix,
        @Nullable Conjunction situation,
        String subject) {

    /** Gravest first, then by place. */
    public static final Comparator<Finding> ORDER = (a, b) -> {
        int order = a.severity.compareTo(b.severity);
        // There may be thousands of these notes, which would hide any other.
        order = order != 0 ? order : Boolean.compare(a.check == Check.NARROWED, b.check == Check.NARROWED);
        order = order != 0 ? order : a.place.compareTo(b.place);
        order = order != 0 ? order : a.check.compareTo(b.check);
        return order != 0 ? order : a.title.compareTo(b.title);
    };

    public static Builder of(Check check, Place place, String title) {
        return new Builder(check, place, title);
    }

    public static Finding invalid(Place place, String title, String fix) {
        return of(Check.INVALID, place, title).fix(fix);
    }

    public Finding withSeverity(Severity other) {
        return new Finding(check, other, place, title, rules, chain, details, fix, situation, subject);
    }

    public Finding withDetail(String line) {
        List<String> more = new ArrayList<>(details);
        more.add(line);
        return new Finding(check, severity, place, title, rules, chain, more, fix, situation, subject);
    }

    public Finding about(String other) {
        return new Finding(check, severity, place, title, rules, chain, details, fix, situation, other);
    }

    /** The first of the rules and of the chain, each id once. */
    public List<Rule> related(int most) {
        Map<String, Rule> related = new LinkedHashMap<>();
        for (List<Rule> part : List.of(rules, chain)) {
            for (int i = 0; i < part.size() && related.size() < most; i++) {
                related.putIfAbsent(part.get(i).id(), part.get(i));
            }
        }
        return List.copyOf(related.values());
    }

    public List<String> ruleIds() {
        Set<String> ids = new LinkedHashSet<>();
        for (Rule rule : rules) {
            ids.add(rule.id());
        }
        return List.copyOf(ids);
    }

    /** Collects the parts of a finding; the fix, which every finding has, completes it. */
    public static final class Builder {
        private final Check check;
        private final Place place;
        private final String title;
        private final List<Rule> rules = new ArrayList<>();
        private final List<String> details = new ArrayList<>();
        private List<Rule> chain = List.of();
        private @Nullable Conjunction situation;

        private Builder(Check check, Place place, String title) {
            this.check = check;
            this.place = place;
            this.title = title;
        }

        public Builder rule(Rule rule) {
            rules.add(rule);
            return this;
        }

        public Builder rules(Collection<Rule> more) {
            rules.addAll(more);
            return this;
        }

        public Builder chain(List<Rule> through) {
            chain = through;
            return this;
        }

        public Builder detail(String line) {
            details.add(line);
            return this;
        }

        public Builder situation(Conjunction facts) {
            situation = facts;
            return this;
        }

        public Finding fix(String advice, String... paste) {
            return fix(Fix.of(advice, paste));
        }

        public Finding fix(Fix way) {
            return new Finding(check, check.defaultSeverity(), place, title, rules, chain, details, way, situation, "");
        }
    }
}
