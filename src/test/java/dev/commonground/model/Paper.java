package dev.commonground.model;

import dev.commonground.check.ConflictCheck;
import dev.commonground.check.CycleCheck;
import dev.commonground.check.RedundantCheck;
import dev.commonground.diagnostic.CheckType;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The paper's definitions and its Algorithm 1, transcribed as naively as possible. */
public final class Paper {
    /** A definite Horn clause. */
    public record Horn(Set<Atom> body, Atom head) {
        public static List<Horn> expand(ModelRule rule) {
            List<Horn> clauses = List.of(new Horn(Set.of(), rule.then()));
            for (String name : rule.when().keySet()) {
                clauses = clauses.stream()
                        .flatMap(clause ->
                                rule.when().get(name).stream().map(value -> clause.with(new Atom(name, value))))
                        .toList();
            }
            return clauses;
        }

        Horn with(Atom atom) {
            return new Horn(Stream.concat(body.stream(), Stream.of(atom)).collect(Collectors.toSet()), head);
        }

        Horn without(Atom atom) {
            return new Horn(minus(body, atom), head);
        }
    }

    private record Pair(Horn exception, Horn general) {}

    private static final Comparator<Horn> ORDER = Comparator.comparing(Horn::head)
            .thenComparing(clause -> new TreeSet<>(clause.body()).toArray(new Atom[0]), Arrays::compare);

    private final ModelPolicy policy;
    private final Map<Horn, ModelRule> owners = new HashMap<>();
    private final Set<Horn> written;
    private final Set<CheckType> refusals = new HashSet<>();
    private Set<Horn> formula;

    public Paper(ModelPolicy policy) {
        this.policy = policy;
        policy.rules().stream()
                .sorted(Comparator.comparing((ModelRule rule) -> !rule.isFinal())
                        .thenComparing(ModelRule::id))
                .forEach(rule -> Horn.expand(rule).forEach(clause -> owners.putIfAbsent(clause, rule)));
        written = Set.copyOf(owners.keySet());
        formula = written;
        if (policy.isCyclic()) {
            refusals.add(CycleCheck.TYPE);
            return;
        }
        if (formula.stream().anyMatch(clause -> entails(minus(formula, clause), clause))) {
            refusals.add(RedundantCheck.TYPE);
        }
        if (pairs().stream().anyMatch(pair -> weakenings(pair).isEmpty())) {
            refusals.add(ConflictCheck.TYPE);
        }
        while (refusals.isEmpty() && !pairs().isEmpty()) {
            weaken(pairs().stream().filter(this::isSafe).findFirst().orElseThrow());
        }
    }

    public Set<CheckType> refusals() {
        return refusals;
    }

    public Set<Horn> result() {
        return formula;
    }

    public boolean changedSomething() {
        return !formula.equals(written);
    }

    private void weaken(Pair pair) {
        List<Horn> weaker = weakenings(pair);
        if (weaker.isEmpty() || owners.get(pair.general()).isFinal()) {
            refusals.add(ConflictCheck.TYPE);
        }
        formula = minus(formula, pair.general());
        formula.addAll(weaker);
        for (Horn clause : weaker) {
            owners.put(clause, owners.get(pair.general()));
            if (entails(minus(formula, clause), clause)) {
                formula.remove(clause);
            }
        }
    }

    private List<Horn> weakenings(Pair pair) {
        Set<Horn> rest = minus(formula, pair.general());
        return pair.exception().body().stream()
                .filter(atom -> !pair.general().body().contains(atom))
                .flatMap(this::excluders)
                .sorted()
                .map(pair.general()::with)
                .distinct()
                .filter(clause ->
                        !policy.isContradictory(clause.body()) && !rest.contains(clause) && isCoherent(clause, rest))
                .toList();
    }

    private List<Pair> pairs() {
        return formula.stream()
                .flatMap(exception -> formula.stream().map(general -> new Pair(exception, general)))
                .filter(pair ->
                        policy.excludes(pair.exception().head(), pair.general().head())
                                && derives(formula, pair.exception(), pair.general()))
                .sorted(Comparator.comparing(
                                (Pair pair) -> owners.get(pair.general()).id())
                        .thenComparing(pair -> owners.get(pair.exception()).id())
                        .thenComparing(Pair::general, ORDER)
                        .thenComparing(Pair::exception, ORDER))
                .toList();
    }

    private boolean isSafe(Pair pair) {
        return pairs().stream()
                .noneMatch(parent ->
                        !parent.general().equals(pair.general()) && occursInDerivation(parent.general(), pair));
    }

    /** Tries every set of clauses as the middle of a derivation. */
    private boolean occursInDerivation(Horn clause, Pair pair) {
        Set<Atom> start = pair.exception().with(pair.exception().head()).body();
        Set<Atom> reached = closure(formula, start);
        List<Horn> usable = formula.stream()
                .filter(other -> reached.containsAll(other.body()))
                .toList();
        for (int subset = 0; subset < 1 << usable.size(); subset++) {
            int chosen = subset;
            Set<Horn> middle = IntStream.range(0, usable.size())
                    .filter(i -> (chosen >> i & 1) == 1)
                    .mapToObj(usable::get)
                    .collect(Collectors.toSet());
            Set<Atom> needed = new HashSet<>(pair.general().body());
            middle.forEach(step -> needed.addAll(step.body()));
            if (middle.contains(clause)
                    && closure(middle, start).containsAll(needed)
                    && middle.stream().allMatch(step -> needed.contains(step.head()))) {
                return true;
            }
        }
        return clause.equals(pair.exception());
    }

    /** The postulates that some clauses fail, as a common ground of this policy. */
    public Set<String> failedPostulates(Set<Horn> result) {
        Map<String, Boolean> holding = Map.of(
                "P1", isCoherent(result),
                "P2",
                        !isCoherent(written)
                                || (written.stream().allMatch(clause -> entails(result, clause))
                                        && result.stream().allMatch(clause -> entails(written, clause))),
                "P3",
                        written.stream()
                                .noneMatch(clause -> excluders(clause.head())
                                        .anyMatch(opposite -> entails(result, new Horn(clause.body(), opposite)))),
                "P4",
                        result.stream()
                                .allMatch(
                                        clause -> written.stream().anyMatch(source -> entails(Set.of(source), clause))),
                "P5",
                        written.stream()
                                .allMatch(source -> result.stream()
                                        .anyMatch(clause -> !clause.body().contains(clause.head())
                                                && entails(Set.of(source), clause))),
                "P6",
                        result.stream()
                                .noneMatch(clause ->
                                        clause.body().stream().anyMatch(atom -> isNeedless(atom, clause, result))));
        return holding.keySet().stream().filter(name -> !holding.get(name)).collect(Collectors.toSet());
    }

    private boolean isNeedless(Atom atom, Horn clause, Set<Horn> result) {
        Collection<Set<Horn>> teams = policy.rules().stream()
                .collect(Collectors.groupingBy(
                        ModelRule::team,
                        Collectors.flatMapping(rule -> Horn.expand(rule).stream(), Collectors.toSet())))
                .values();
        return excluders(atom)
                .map(clause.without(atom)::with)
                .allMatch(replaced -> isCoherent(Stream.concat(result.stream(), Stream.of(replaced))
                                .collect(Collectors.toSet()))
                        && teams.stream()
                                .anyMatch(team -> entails(team, replaced) && entails(team, clause.without(atom))));
    }

    private boolean isCoherent(Set<Horn> clauses) {
        return clauses.stream().allMatch(clause -> isCoherent(clause, clauses));
    }

    private boolean isCoherent(Horn clause, Set<Horn> clauses) {
        return !entails(minus(clauses, clause), clause)
                && clauses.stream()
                        .noneMatch(other -> policy.excludes(clause.head(), other.head())
                                && (derives(clauses, other, clause) || derives(clauses, clause, other)));
    }

    private Stream<Atom> excluders(Atom atom) {
        return policy.attributes().keySet().stream()
                .flatMap(name -> policy.atoms(name).stream())
                .filter(other -> policy.excludes(atom, other));
    }

    private static boolean derives(Set<Horn> clauses, Horn from, Horn to) {
        return closure(clauses, from.with(from.head()).body()).containsAll(to.body());
    }

    private static boolean entails(Set<Horn> clauses, Horn clause) {
        return closure(clauses, clause.body()).contains(clause.head());
    }

    private static Set<Atom> closure(Set<Horn> clauses, Set<Atom> start) {
        Set<Atom> known = new HashSet<>(start);
        for (int size = -1; size < known.size(); ) {
            size = known.size();
            clauses.stream()
                    .filter(clause -> known.containsAll(clause.body()))
                    .forEach(clause -> known.add(clause.head()));
        }
        return known;
    }

    private static <T> Set<T> minus(Set<T> items, T item) {
        Set<T> rest = new HashSet<>(items);
        rest.remove(item);
        return rest;
    }
}
