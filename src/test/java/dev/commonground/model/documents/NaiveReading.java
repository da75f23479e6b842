package dev.commonground.model.documents;

import dev.commonground.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Reads the situations of a document as the manual describes them, with no care for speed. */
public final class NaiveReading {
    /** The value of an optional fact that is not given. */
    public static final String ABSENT = "none";

    /** Stands for what lies past a value of the wrong shape. */
    private static final Object WRONG = new Object();

    private NaiveReading() {}

    /** Its steps are keys, indices, {@code *}, {@code p*} for the keys that start with {@code p}, and {@code keys()}. */
    public record Route(String start, List<Object> steps) {
        boolean endsInAWildcard() {
            return !steps.isEmpty() && List.of("*", "p*", "keys()").contains(steps.get(steps.size() - 1));
        }

        @Override
        public String toString() {
            StringBuilder text = new StringBuilder(start.isEmpty() ? "" : "$" + start);
            for (Object step : steps) {
                text.append(
                        step instanceof Integer || step.equals("*")
                                ? "[" + step + "]"
                                : step.equals("p*") ? "[\"p*\"]" : "." + step);
            }
            return "'" + text.toString().replaceFirst("^\\.", "") + "'";
        }
    }

    /** Its values or members are {@code a} and {@code b}. The fallback is a default, {@link #ABSENT} or null. */
    public record Input(String name, boolean isSet, Object fallback, List<Route> from) {}

    /** Each situation maps the inputs that are known to a text or a sorted list. */
    public static List<Map<String, Object>> situations(
            Object document, Map<String, List<Route>> each, List<Input> inputs) {
        List<Map<String, Object>> combinations = List.of(Collections.singletonMap("", document));
        for (Map.Entry<String, List<Route>> entry : each.entrySet()) {
            List<Map<String, Object>> longer = new ArrayList<>();
            for (Map<String, Object> items : combinations) {
                for (Object item : itemsOf(entry.getValue(), items)) {
                    longer.add(new HashMap<>(items));
                    longer.get(longer.size() - 1).put(entry.getKey(), item);
                }
            }
            combinations = longer;
        }
        return Lists.map(combinations, items -> {
            Map<String, Object> facts = new TreeMap<>();
            inputs.forEach(input -> facts.compute(
                    input.name(), (name, unused) -> input.isSet() ? set(input, items) : value(input, items)));
            return facts;
        });
    }

    private static List<Object> itemsOf(List<Route> routes, Map<String, Object> items) {
        List<Object> all = new ArrayList<>();
        for (Route route : routes) {
            List<Found> found = route.endsInAWildcard() ? follow(route, items) : opened(follow(route, items));
            found.stream()
                    .filter(one -> one.value() != WRONG && (one.value() != null || one.isInAList()))
                    .forEach(one -> all.add(one.value()));
            if (found.stream().anyMatch(one -> one.value() == WRONG)) {
                all.add(WRONG);
            }
        }
        return all.isEmpty() ? Collections.singletonList(null) : all;
    }

    private static Object value(Input input, Map<String, Object> items) {
        for (Route route : input.from()) {
            for (Found found : follow(route, items)) {
                if (found.value() != null) {
                    return fits(found.value()) ? found.value() : null;
                }
            }
        }
        return input.fallback();
    }

    private static Object set(Input input, Map<String, Object> items) {
        Set<Object> members = new TreeSet<>();
        for (Route route : input.from()) {
            for (Found found : opened(follow(route, items))) {
                if (found.value() == null ? found.isInAList() : !fits(found.value())) {
                    return null;
                } else if (found.value() != null) {
                    members.add(found.value());
                }
            }
        }
        return List.copyOf(members);
    }

    private static boolean fits(Object value) {
        return "a".equals(value) || "b".equals(value);
    }

    /** A null that was found as one of all the items of a list is an item. Any other null is nothing. */
    private record Found(Object value, boolean isInAList) {}

    private static List<Found> follow(Route route, Map<String, Object> items) {
        List<Found> reached = List.of(new Found(items.get(route.start()), false));
        for (Object step : route.steps()) {
            reached =
                    reached.stream().flatMap(found -> step(found.value(), step)).toList();
        }
        return reached;
    }

    private static List<Found> opened(List<Found> ends) {
        return ends.stream()
                .flatMap(end -> end.value() instanceof List<?> ? step(end.value(), "*") : Stream.of(end))
                .toList();
    }

    private static Stream<Found> step(Object value, Object step) {
        if (value == null) {
            return Stream.empty();
        } else if (value instanceof List<?> list && step instanceof Integer index) {
            return Stream.of(new Found(index < list.size() ? list.get(index) : null, false));
        } else if (value instanceof List<?> list && step.equals("*")) {
            return list.stream().map(item -> new Found(item, true));
        } else if (value instanceof Map<?, ?> map && step instanceof String key) {
            return map.entrySet().stream()
                    .filter(entry ->
                            key.equals("keys()") || entry.getKey().toString().matches(key.replace("*", ".*")))
                    .map(entry -> new Found(key.equals("keys()") ? entry.getKey() : entry.getValue(), false));
        }
        return Stream.of(new Found(WRONG, false));
    }
}
