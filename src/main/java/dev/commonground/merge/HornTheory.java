package dev.commonground.merge;

import dev.commonground.collect.IntList;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** A set of clauses, with the paper's definitions: entailment, derivation and coherence. */
final class HornTheory {
    private final Vocabulary vocabulary;
    private final BitSet concluded;
    private final Set<Clause> clauses = new LinkedHashSet<>();

    /** By head, then by the atoms of the body that only a premise can supply. */
    private final Map<Integer, ClauseIndex> byHead = new HashMap<>();

    private final Map<Integer, Set<Clause>> byInput = new HashMap<>();

    /** @param concluded every atom that is, or will be, the head of a clause */
    HornTheory(Vocabulary vocabulary, BitSet concluded, Collection<Clause> initial) {
        this.vocabulary = vocabulary;
        this.concluded = concluded;
        initial.forEach(this::add);
    }

    static BitSet headsOf(Collection<Clause> clauses) {
        BitSet heads = new BitSet();
        clauses.forEach(clause -> heads.set(clause.head()));
        return heads;
    }

    List<Clause> clauses() {
        return List.copyOf(clauses);
    }

    boolean contains(Clause clause) {
        return clauses.contains(clause);
    }

    void add(Clause clause) {
        clauses.add(clause);

        indexesOf(clause).forEach(index -> index.add(clause));
    }

    void remove(Clause clause) {
        clauses.remove(clause);

        indexesOf(clause).forEach(index -> index.remove(clause));
    }

    private List<Set<Clause>> indexesOf(Clause clause) {
        List<Set<Clause>> indexes = new ArrayList<>();
        IntList inputs = new IntList();
        for (int atom : clause.body()) {
            if (!concluded.get(atom)) {
                Set<Clause> sharing = byInput.computeIfAbsent(atom, unused -> new LinkedHashSet<>());
                indexes.add(sharing);
                inputs.add(atom);
            }
        }
        indexes.add(byHead.computeIfAbsent(clause.head(), unused -> new ClauseIndex())
                .at(inputs.toArray()));
        return indexes;
    }

    /** The clauses with this head whose inputs are all among the premise's conditions. */
    List<Clause> candidates(int head, Clause premise) {
        ClauseIndex index = byHead.get(head);
        return index == null ? List.of() : index.within(premise);
    }

    private boolean hasInputsOf(Clause premise, Clause clause) {
        for (int atom : clause.body()) {
            if (!concluded.get(atom) && !premise.needs(atom)) {
                return false;
            }
        }
        return true;
    }

    boolean entails(Clause clause) {
        return new Derivation(this, clause, new int[] {clause.head()}, null).succeeds();
    }

    /** How the other clauses reach this one's head from its body. */
    Derivation without(Clause clause) {
        return new Derivation(this, clause, new int[] {clause.head()}, clause);
    }

    /** How one clause's body and head lead to another's body. */
    Derivation derivation(Clause from, Clause to) {
        return new Derivation(this, from.with(from.head()), to.body(), null);
    }

    boolean implies(Clause from, Clause to) {
        return hasInputsOf(from, to) && derivation(from, to).succeeds();
    }

    /** The clauses that this one implies and contradicts. */
    List<Clause> generalsOf(Clause exception) {
        List<Clause> generals = new ArrayList<>();
        for (int head : excluders(exception.head())) {
            for (Clause clause : candidates(head, exception)) {
                if (implies(exception, clause)) {
                    generals.add(clause);
                }
            }
        }
        return generals;
    }

    /** Whether a clause is not entailed by the others, and is neither an exception to one nor has one. */
    boolean isCoherent(Clause clause) {
        return generalsOf(clause).isEmpty()
                && !hasException(clause)
                && !without(clause).succeeds();
    }

    /** The clauses that are not coherent with the rest. Each incoherent pair is found from its specific side. */
    Stream<Clause> incoherent() {
        return clauses.stream()
                .filter(clause ->
                        !generalsOf(clause).isEmpty() || without(clause).succeeds());
    }

    private boolean hasException(Clause general) {
        // An exception has every input of the general clause, so only the clauses with its rarest input need a look.
        Set<Clause> suspects = null;
        for (int atom : general.body()) {
            Set<Clause> sharing = concluded.get(atom) ? null : byInput.getOrDefault(atom, Set.of());
            if (sharing != null && (suspects == null || sharing.size() < suspects.size())) {
                suspects = sharing;
            }
        }
        Condition conclusion = vocabulary.atom(general.head());
        Stream<Clause> opposed = suspects != null
                ? suspects.stream().filter(clause -> vocabulary.excludes(conclusion, vocabulary.atom(clause.head())))
                : Arrays.stream(excluders(general.head()))
                        .boxed()
                        .map(byHead::get)
                        .filter(Objects::nonNull)
                        .flatMap(index -> index.within(null).stream());
        return opposed.anyMatch(clause -> implies(clause, general));
    }

    int[] excluders(int atom) {
        IntList excluders = new IntList();
        vocabulary.excludersOf(vocabulary.atom(atom)).forEach(excluder -> excluders.add(excluder.atom()));
        return excluders.toArray();
    }
}
