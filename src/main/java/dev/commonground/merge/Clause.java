package dev.commonground.merge;

import dev.commonground.collect.IntList;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A definite Horn clause over the numbers of atoms. */
final class Clause implements Comparable<Clause> {
    private final int[] body;
    private final int head;

    Clause(int[] body, int head) {
        this.body = Arrays.stream(body).sorted().distinct().toArray();
        this.head = head;
    }

    /** One clause for each choice of a value from each of the rule's lists. */
    static List<Clause> expand(Rule rule) {
        List<Clause> clauses = new ArrayList<>();
        Conjunction when = rule.when();
        int[][] values = new int[when.size()][];
        Arrays.setAll(values, i -> when.get(i).values().toArray());
        for (long choice = 0, count = count(rule); choice < count; choice++) {
            int[] body = new int[when.size()];
            long rest = choice;
            for (int i = body.length - 1; i >= 0; i--) {
                body[i] = when.get(i).attribute().firstAtom() + values[i][(int) (rest % values[i].length)];
                rest /= values[i].length;
            }
            clauses.add(new Clause(body, rule.then().atom()));
        }
        return clauses;
    }

    /** How many clauses a rule expands to, up to the largest int. */
    static long count(Rule rule) {
        long count = 1;
        for (Condition condition : rule.when()) {
            count = Math.min(count * condition.values().size(), Integer.MAX_VALUE);
        }
        return count;
    }

    /** Sorted. Callers leave the array as it is. */
    int[] body() {
        return body;
    }

    int head() {
        return head;
    }

    boolean needs(int atom) {
        return Arrays.binarySearch(body, atom) >= 0;
    }

    Clause with(int atom) {
        int[] longer = Arrays.copyOf(body, body.length + 1);
        longer[body.length] = atom;
        return new Clause(longer, head);
    }

    Clause without(int atom) {
        IntList rest = IntList.of(body);
        rest.retain(other -> other != atom);
        return new Clause(rest.toArray(), head);
    }

    Clause concluding(int atom) {
        return new Clause(body, atom);
    }

    @Override
    public int compareTo(Clause other) {
        return head != other.head ? Integer.compare(head, other.head) : Arrays.compare(body, other.body);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Clause clause && compareTo(clause) == 0;
    }

    @Override
    public int hashCode() {
        int hash = head;
        for (int atom : body) {
            hash = hash * 1_000_003 + atom;
        }
        return hash;
    }
}
