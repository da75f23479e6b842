package dev.commonground.merge;

import dev.commonground.policy.Condition;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Verifies a result against postulates P1 to P6, knowing nothing of how it was made. */
final class Postulates {
    /** A postulate, and the clause of the input or of the result at which it fails; for P6, the condition too. */
    record Failure(
            Postulate postulate, Clause clause, @Nullable Condition needless) {
        Failure(Postulate postulate, Clause clause) {
            this(postulate, clause, null);
        }
    }

    private final Vocabulary vocabulary;

    private final HornTheory written;
    private final HornTheory result;
    private final Map<Integer, Set<HornTheory>> teamsByHead = new HashMap<>();

    Postulates(Policy policy, List<Clause> merged) {
        vocabulary = policy.vocabulary();
        BitSet heads = HornTheory.headsOf(merged);
        policy.rules().forEach(rule -> heads.set(rule.then().atom()));
        result = new HornTheory(vocabulary, heads, merged);
        written = new HornTheory(vocabulary, heads, List.of());
        Map<String, HornTheory> teams = new HashMap<>();
        for (Rule rule : policy.rules()) {
            HornTheory team =
                    teams.computeIfAbsent(rule.header().team(), unused -> new HornTheory(vocabulary, heads, List.of()));
            teamsByHead
                    .computeIfAbsent(rule.then().atom(), unused -> new LinkedHashSet<>())
                    .add(team);
            for (Clause clause : Clause.expand(rule)) {
                written.add(clause);
                team.add(clause);
            }
        }
    }

    List<Failure> failures() {
        List<Failure> failures = new ArrayList<>();
        BiConsumer<Postulate, Stream<Clause>> add =
                (postulate, clauses) -> clauses.forEach(clause -> failures.add(new Failure(postulate, clause)));
        add.accept(Postulate.P1, result.incoherent());
        if (written.incoherent().findAny().isEmpty()) {
            add.accept(Postulate.P2, written.clauses().stream().filter(clause -> !result.entails(clause)));
            add.accept(Postulate.P2, result.clauses().stream().filter(clause -> !written.entails(clause)));
        }
        add.accept(Postulate.P3, written.clauses().stream().filter(this::isOverturned));
        Set<Clause> represented = new HashSet<>();
        for (Clause clause : result.clauses()) {
            boolean trivial = clause.needs(clause.head());
            List<Clause> sources = trivial ? List.of() : sourcesOf(clause);
            represented.addAll(sources);
            if (!trivial && sources.isEmpty()) {
                failures.add(new Failure(Postulate.P4, clause));
            }
        }
        add.accept(Postulate.P5, written.clauses().stream().filter(clause -> !represented.contains(clause)));
        for (Clause clause : result.clauses()) {
            Condition needless = needlessCondition(clause);
            if (needless != null) {
                failures.add(new Failure(Postulate.P6, clause, needless));
            }
        }
        return failures;
    }

    private boolean isOverturned(Clause clause) {
        return Arrays.stream(result.excluders(clause.head()))
                .anyMatch(opposite -> result.entails(clause.concluding(opposite)));
    }

    /** The written clauses that entail this one all by themselves. */
    private List<Clause> sourcesOf(Clause clause) {
        return written.candidates(clause.head(), clause).stream()
                .filter(source -> Arrays.stream(source.body()).allMatch(clause::needs))
                .toList();
    }

    /** A condition that P6 finds needless: some team entails the clause without it, and the clause stays coherent with each opposite of it. */
    private @Nullable Condition needlessCondition(Clause clause) {
        for (int atom : clause.body()) {
            Clause shorter = clause.without(atom);
            int[] opposites = result.excluders(atom);
            if (opposites.length > 0
                    && someTeamEntails(shorter)
                    && Arrays.stream(opposites).allMatch(opposite -> staysCoherentWith(shorter.with(opposite)))) {
                return vocabulary.atom(atom);
            }
        }
        return null;
    }

    private boolean someTeamEntails(Clause clause) {
        Set<HornTheory> teams = teamsByHead.getOrDefault(clause.head(), Set.of());
        return (teams.size() == 1 || written.entails(clause)) && teams.stream().anyMatch(team -> team.entails(clause));
    }

    private boolean staysCoherentWith(Clause clause) {
        boolean isNew = !result.contains(clause);
        result.add(clause);
        boolean coherent =
                result.isCoherent(clause) && result.incoherent().findAny().isEmpty();
        if (isNew) {
            result.remove(clause);
        }
        return coherent;
    }
}
