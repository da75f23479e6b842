package dev.commonground.source;

import dev.commonground.collect.Lists;
import dev.commonground.text.Phrases;
import dev.commonground.value.Types;
import java.util.List;

/** A condition as messages show it, such as {@code cvss >= 7} or {@code labels has docs}. */
final class TermWords {
    private static final int MOST_ITEMS = 12;

    private TermWords() {}

    static String of(String name, Constraint constraint) {
        if (constraint instanceof Constraint.Truth truth) {
            return truth.isSpelledOut() ? name + " = " + truth.value() : truth.value() ? name : "not " + name;
        } else if (constraint instanceof Constraint.Exists test) {
            return name + (test.exists() ? " exists" : " is absent");
        } else if (constraint instanceof Constraint.Absent) {
            return name + " is absent";
        } else if (constraint instanceof Constraint.Values listed) {
            return listed.values().size() == 1 && !listed.isNegated()
                    ? name + " = " + listed.values().get(0)
                    : name + (listed.isNegated() ? " not in " : " in ") + list(listed.values());
        } else if (constraint instanceof Constraint.Range range) {
            return name + (range.low() != null && range.high() != null ? " in " : " ") + item(range);
        } else if (constraint instanceof Constraint.Members set) {
            return name + members(set);
        } else if (constraint instanceof Constraint.Any any) {
            return any.parts().stream().allMatch(TermWords::isItem)
                    ? name + (isPattern(any) ? " matches " : " in ") + item(any)
                    : "(" + Phrases.some(Lists.map(any.parts(), part -> grouped(name, part)), MOST_ITEMS, " or ") + ")";
        } else if (constraint instanceof Constraint.All all) {
            return Phrases.some(Lists.map(all.parts(), part -> of(name, part)), MOST_ITEMS, " and ");
        } else if (constraint instanceof Constraint.Not not) {
            return negation(name, not.part());
        } else if (constraint instanceof Constraint.Choice choice) {
            return choice(choice);
        }
        return name + (isPattern(constraint) ? " matches " : " = ") + item(constraint);
    }

    private static String grouped(String name, Constraint part) {
        return part instanceof Constraint.All ? "(" + of(name, part) + ")" : of(name, part);
    }

    private static String negation(String name, Constraint part) {
        if (!isItem(part)
                && !(part instanceof Constraint.Any any && any.parts().stream().allMatch(TermWords::isItem))) {
            return "not (" + of(name, part) + ")";
        }
        if (isPattern(part)) {
            return name + " does not match " + item(part);
        }
        boolean isBare = part instanceof Constraint.Any
                || (part instanceof Constraint.Range range && range.low() != null && range.high() != null);
        return name + " not in " + (isBare ? item(part) : "[" + item(part) + "]");
    }

    private static String choice(Constraint.Choice choice) {
        List<String> options = Lists.map(choice.options(), option -> {
            String all = Phrases.some(option.asList(), MOST_ITEMS, " and ");
            return choice.options().size() > 1
                            && (option.size() > 1 || option.get(0).constraint() instanceof Constraint.All)
                    ? "(" + all + ")"
                    : all;
        });
        return (choice.isNegated() ? "not (" : "(") + Phrases.some(options, MOST_ITEMS, " or ") + ")";
    }

    private static String members(Constraint.Members set) {
        List<String> members = set.members();
        boolean isOne = members.size() == 1;
        return switch (set.test()) {
            case HAS -> isOne ? " has " + members.get(0) : " has all of " + list(members);
            case HAS_ANY -> isOne ? " has " + members.get(0) : " has any of " + list(members);
            case HAS_NONE -> isOne ? " has no " + members.get(0) : " has none of " + list(members);
            case ONLY -> members.isEmpty() ? " is empty" : " has only " + list(members);
            case IS -> " = " + list(members);
        };
    }

    private static boolean isItem(Constraint part) {
        return part instanceof Constraint.Truth
                || part instanceof Constraint.Literal
                || part instanceof Constraint.Range
                || part instanceof Constraint.Matches;
    }

    private static boolean isPattern(Constraint part) {
        return part instanceof Constraint.Any any
                ? any.parts().stream().anyMatch(TermWords::isPattern)
                : part instanceof Constraint.Matches matches
                        && matches.pattern().contains("*");
    }

    private static String item(Constraint part) {
        if (part instanceof Constraint.Any any) {
            return list(Lists.map(any.parts(), TermWords::item));
        } else if (part instanceof Constraint.Range range) {
            boolean isClosed = range.low() != null
                    && range.low().isIncluded()
                    && range.high() != null
                    && range.high().isIncluded();
            String network = isClosed
                    ? Types.IP.networkOf(range.bounds().get(0), range.bounds().get(1))
                    : null;
            return network != null ? network : RangeText.of(range);
        } else if (part instanceof Constraint.Truth truth) {
            return String.valueOf(truth.value());
        }
        return part instanceof Constraint.Matches matches ? matches.pattern() : ((Constraint.Literal) part).text();
    }

    private static String list(List<String> items) {
        return "[" + Phrases.some(items, MOST_ITEMS, ", ") + "]";
    }
}
