package dev.commonground.merge;

import dev.commonground.merge.MergeResult.Conflict;
import dev.commonground.merge.MergeResult.Kind;
import dev.commonground.merge.SafePairs.Pair;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Precedence;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The paper's Algorithm 1. */
public final class ClassicStrategy {
    /** How many clauses the value lists, ranges, patterns and alternatives of a policy may add to it. */
    public static final int MOST_ADDED_CLAUSES = 100_000;

    private final Policy policy;
    private final MergeState merge;

    ClassicStrategy(Policy policy, MergeState merge) {
        this.policy = policy;
        this.merge = merge;
    }

    void run() {
        long added = 0;
        for (Rule rule : policy.rules()) {
            if (!rule.header().yields().isEmpty()) {
                merge.unsupported.add(new MergeResult.Unsupported(rule, MergeResult.Feature.YIELDS_TO));
            }
            if (Precedence.concerns(rule)) {
                merge.unsupported.add(new MergeResult.Unsupported(rule, MergeResult.Feature.WINS));
            }
            added += Clause.count(rule);
        }
        added -= policy.unsplitRules().size();
        if (added > MOST_ADDED_CLAUSES) {
            Rule largest = Collections.max(policy.rules(), Comparator.comparingLong(Clause::count));
            merge.unsupported.add(new MergeResult.Unsupported(largest, MergeResult.Feature.TOO_MANY_CLAUSES));
        }
        if (merge.unsupported.isEmpty()) {
            new Algorithm(new ClauseOwners(policy.vocabulary(), policy.rules())).run();
        }
    }

    private final class Algorithm {
        private final ClauseOwners owners;
        private final HornTheory theory;
        private final SafePairs pairs;

        Algorithm(ClauseOwners owners) {
            this.owners = owners;
            theory = new HornTheory(policy.vocabulary(), HornTheory.headsOf(owners.clauses()), owners.clauses());
            pairs = new SafePairs(theory, owners);
        }

        void run() {
            refuseRedundancy();
            refuseConflicts();
            if (merge.isRefused()) {
                return;
            }
            dropRestatedRules();
            for (Pair pair = pairs.leastSafe(); pair != null; pair = pairs.leastSafe()) {
                weaken(pair);
            }
            if (!pairs.remaining().isEmpty()) {
                refuse(Kind.STANDOFF, pairs.remaining().get(0));
            }
            if (merge.isRefused()) {
                return;
            }
            for (Postulates.Failure failure : new Postulates(policy, theory.clauses()).failures()) {
                merge.violations.add(new MergeResult.Violation(
                        failure.postulate(), owners.asRule(failure.clause()), failure.needless()));
            }
            merge.replaceRules(
                    owners.asRules(theory.clauses()).stream().sorted(Rule.ORDER).toList());
        }

        private void refuseRedundancy() {
            Set<String> reported = new HashSet<>();
            for (Clause clause : theory.clauses()) {
                Derivation derivation = theory.without(clause);
                if (derivation.succeeds() && reported.add(owners.first(clause).id())) {
                    merge.redundancies.add(new MergeResult.Redundancy(
                            owners.asRule(clause),
                            owners.asRules(derivation.chain()),
                            MergeResult.RedundancyKind.REFUSED));
                }
            }
        }

        private void refuseConflicts() {
            Set<Set<String>> reported = new HashSet<>();
            Map<Clause, Map<Clause, Boolean>> judged = new HashMap<>();
            for (Pair pair : pairs.remaining()) {
                Map<Clause, Boolean> coherent = judged.computeIfAbsent(pair.general(), unused -> new HashMap<>());
                theory.remove(pair.general());
                boolean resolvable =
                        weakenings(pair).anyMatch(weaker -> coherent.computeIfAbsent(weaker, this::fitsIn));
                theory.add(pair.general());
                List<String> sides = List.of(
                        owners.first(pair.general()).id(),
                        owners.first(pair.exception()).id());
                if (!resolvable && reported.add(Set.copyOf(sides))) {
                    refuse(theory.implies(pair.general(), pair.exception()) ? Kind.STANDOFF : Kind.NO_NARROWING, pair);
                }
            }
        }

        /** Drops a rule whose clauses all come first from other rules. It is still named in their {@code sharedWith}. */
        private void dropRestatedRules() {
            List<Rule> all = policy.rules();
            for (int at = 0; at < all.size(); at += all.get(at).header().form().alternatives()) {
                Rule rule = all.get(at);
                List<Rule> alternatives =
                        all.subList(at, at + rule.header().form().alternatives());
                if (!isFirstOwner(alternatives)) {
                    List<Rule> firsts = alternatives.stream()
                            .flatMap(each -> Clause.expand(each).stream())
                            .map(owners::first)
                            .distinct()
                            .toList();
                    merge.redundancies.add(
                            new MergeResult.Redundancy(rule, firsts, MergeResult.RedundancyKind.EVIDENT));
                    alternatives.forEach(each -> merge.drop(each, MergedRules.Reason.REDUNDANT, firsts));
                }
            }
        }

        private boolean isFirstOwner(List<Rule> alternatives) {
            for (Rule alternative : alternatives) {
                for (Clause clause : Clause.expand(alternative)) {
                    if (alternative.isSameConclusionAs(owners.first(clause))) {
                        return true;
                    }
                }
            }
            return false;
        }

        private void weaken(Pair pair) {
            Clause general = pair.general();
            if (owners.first(general).isFinal()) {
                refuse(Kind.FINAL, pair);
            }
            theory.remove(general);
            List<Clause> weaker =
                    new ArrayList<>(weakenings(pair).filter(this::fitsIn).toList());
            if (weaker.isEmpty() && !owners.first(general).isFinal()) {
                refuse(Kind.NO_NARROWING, pair);
            }
            weaker.forEach(theory::add);
            for (Clause clause : List.copyOf(weaker)) {
                if (theory.without(clause).succeeds()) {
                    theory.remove(clause);
                    weaker.remove(clause);
                } else {
                    owners.inherit(clause, general);
                }
            }
            merge.narrowings.add(new MergeResult.Narrowing(
                    owners.asRule(general), owners.asRules(weaker), List.of(owners.asRule(pair.exception()))));
        }

        private boolean fitsIn(Clause weaker) {
            return !theory.contains(weaker) && theory.isCoherent(weaker);
        }

        /** The ways to narrow the general clause: each adds an atom that excludes one of the exception's conditions. */
        private Stream<Clause> weakenings(Pair pair) {
            Vocabulary vocabulary = policy.vocabulary();
            Clause general = pair.general();
            return Arrays.stream(pair.exception().body())
                    .filter(atom -> !general.needs(atom))
                    .flatMap(atom -> Arrays.stream(theory.excluders(atom)))
                    .filter(added -> Arrays.stream(general.body())
                            .noneMatch(own -> vocabulary.excludes(vocabulary.atom(own), vocabulary.atom(added))))
                    .sorted()
                    .distinct()
                    .mapToObj(general::with);
        }

        private void refuse(Kind kind, Pair pair) {
            Rule general = owners.asRule(pair.general());
            Rule exception = owners.asRule(pair.exception());
            List<Rule> chain = owners.asRules(
                    theory.derivation(pair.exception(), pair.general()).chain());
            merge.conflicts.add(
                    kind == Kind.FINAL
                            ? new Conflict(kind, exception, List.of(general), chain)
                            : new Conflict(kind, general, List.of(exception), chain));
        }
    }
}
