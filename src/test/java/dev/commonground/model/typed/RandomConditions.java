package dev.commonground.model.typed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** Makes up conditions in every form that the language has, each as YAML and as logic. */
final class RandomConditions {
    record Written(String yaml, Logic logic) {}

    private final Random random;

    RandomConditions(Random random) {
        this.random = random;
    }

    <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    <T> List<T> some(List<T> items, int count) {
        List<T> shuffled = new ArrayList<>(items);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, Math.min(count, items.size()));
    }

    Written map(List<Field> fields, int size, int depth) {
        List<Written> parts =
                new ArrayList<>(some(fields, size).stream().map(this::term).toList());
        if (depth > 0 && random.nextInt(4) == 0) {
            List<Written> options = List.of(map(fields, 1, depth - 1), map(fields, 1 + random.nextInt(2), 0));
            parts.add(new Written("anyOf: " + yaml(options), new Logic.Any(logic(options))));
        }
        return new Written(
                parts.stream().map(Written::yaml).collect(Collectors.joining(", ", "{", "}")),
                new Logic.All(logic(parts)));
    }

    static String yaml(List<Written> parts) {
        return parts.stream().map(Written::yaml).toList().toString();
    }

    static List<Logic> logic(List<Written> parts) {
        return parts.stream().map(Written::logic).toList();
    }

    /** A term that some value meets. */
    Written term(Field field) {
        while (true) {
            Written value = field.kind() == Field.Kind.SET ? onSet(field) : onValue(field, 2);
            if (value != null) {
                return new Written(field.name() + ": " + value.yaml(), value.logic());
            }
        }
    }

    /** A term that every value meets, for what is no set. */
    Written anyValue(Field field) {
        String named = "'" + field.named().get(0) + "'";
        String yaml = field.kind() == Field.Kind.TEXT && !field.isOptional()
                ? "'**'"
                : "[" + named + ", {not: " + named + "}]";
        return test(field, field.name() + ": " + yaml, value -> true);
    }

    private Written onSet(Field field) {
        List<String> named = some(field.named(), 1 + random.nextInt(2));
        BiFunction<List<String>, Boolean, List<Logic>> are = (members, isIn) -> members.stream()
                .<Logic>map(member -> new Logic.Test(field.name() + "." + member, isIn::equals))
                .toList();
        Written test = switch (random.nextInt(6)) {
            case 0 -> new Written("{has: " + named + "}", new Logic.All(are.apply(named, true)));
            case 1 -> new Written("{hasAny: " + named + "}", new Logic.Any(are.apply(named, true)));
            case 2 -> new Written("{hasNone: " + named + "}", new Logic.All(are.apply(named, false)));
            case 3 ->
                new Written(
                        "{only: " + named + "}",
                        new Logic.All(are.apply(
                                field.members().stream()
                                        .filter(member -> !named.contains(member))
                                        .toList(),
                                false)));
            case 4 -> new Written("{only: []}", new Logic.All(are.apply(field.members(), false)));
            default -> new Written(named.toString(), new Logic.Any(are.apply(named, true)));
        };
        return random.nextInt(8) == 0 ? new Written("{not: " + test.yaml() + "}", new Logic.Not(test.logic())) : test;
    }

    /** Null if no value meets it, or a part of it. */
    private Written onValue(Field field, int depth) {
        int form = depth == 0 ? 9 : random.nextInt(10);
        Written one = form > 1 ? item(field) : onValue(field, form == 0 ? depth - 1 : 0);
        Written other = form == 1 ? onValue(field, 0) : one;
        if (one == null || other == null) {
            return null;
        }
        Written whole = form == 0
                ? test(field, "{not: " + one.yaml() + "}", accepts(one).negate())
                : form == 1
                        ? test(field, yaml(List.of(one, other)), accepts(one).or(accepts(other)))
                        : one;
        return field.values().stream().anyMatch(accepts(whole)) ? whole : null;
    }

    private static Predicate<Object> accepts(Written value) {
        return ((Logic.Test) value.logic()).accepts();
    }

    private static Written test(Field field, String yaml, Predicate<Object> accepts) {
        return new Written(yaml, new Logic.Test(field.name(), accepts));
    }

    private Written item(Field field) {
        if (field.isOptional() && random.nextInt(4) == 0) {
            boolean exists = random.nextBoolean();
            return test(field, "{exists: " + exists + "}", value -> (value != Field.ABSENT) == exists);
        }
        Written present = onPresentValues(field);
        return test(
                field,
                present.yaml(),
                value -> value != Field.ABSENT && accepts(present).test(value));
    }

    private Written onPresentValues(Field field) {
        String a = pick(field.named());
        String b = pick(field.named());
        if (field.kind() == Field.Kind.TEXT) {
            return test(field, "'" + a + "'", Field.matching(a));
        }
        ToIntFunction<Object> toA = value -> field.compare(value, field.parse(a));
        ToIntFunction<Object> toB = value -> field.compare(value, field.parse(b));
        int form = field.kind() == Field.Kind.BOOLEAN ? 0 : random.nextInt(10);
        if (form == 6 && field.kind() == Field.Kind.TIME && field.compare(a, b) > 0) {
            return test(field, a + ".." + b, value -> toA.applyAsInt(value) >= 0 || toB.applyAsInt(value) <= 0);
        }
        return switch (form) {
            case 0, 1 -> test(field, a, value -> toA.applyAsInt(value) == 0);
            case 2 -> test(field, "'>= " + a + "'", value -> toA.applyAsInt(value) >= 0);
            case 3 -> test(field, "'<" + a + "'", value -> toA.applyAsInt(value) < 0);
            case 4 -> test(field, "{above: " + a + "}", value -> toA.applyAsInt(value) > 0);
            case 5 -> test(field, "'<= " + a + "'", value -> toA.applyAsInt(value) <= 0);
            case 6 -> test(field, a + ".." + b, value -> toA.applyAsInt(value) >= 0 && toB.applyAsInt(value) <= 0);
            case 7 ->
                test(
                        field,
                        "'(" + a + ".." + b + "]'",
                        value -> toA.applyAsInt(value) > 0 && toB.applyAsInt(value) <= 0);
            case 8 ->
                test(
                        field,
                        "'(" + a + ".." + b + ")'",
                        value -> toA.applyAsInt(value) > 0 && toB.applyAsInt(value) < 0);
            default ->
                test(
                        field,
                        "{atLeast: " + a + ", below: " + b + "}",
                        value -> toA.applyAsInt(value) >= 0 && toB.applyAsInt(value) < 0);
        };
    }
}
