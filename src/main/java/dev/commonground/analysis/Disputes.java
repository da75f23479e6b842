package dev.commonground.analysis;

import dev.commonground.logic.search.GuaranteeSearch;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.logic.search.SearchAnswer;
import dev.commonground.logic.search.SituationSearch;
import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Authorship;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The overlaps that other teams accept upstream of a final rule, and that make its answer contradictory. */
public final class Disputes {
    /**
     * One overlap under one final rule.
     *
     * @param situation facts on which it happens; null if the solver gave up on whether there are any
     */
    public record Dispute(
            Rule finalRule, Overlap overlap, @Nullable Conjunction situation) {}

    private Disputes() {}

    static List<Dispute> find(
            Authorship authorship,
            MergeResult merge,
            Overlaps overlaps,
            SituationSearch situations,
            Supplier<GuaranteeSearch> search) {
        List<Overlap> accepted = overlaps.groups().stream()
                .filter(group -> !group.involvesFinal())
                .flatMap(group -> group.overlaps().stream())
                .filter(overlap -> overlaps.accepts(overlap.rule(), overlap.rival()))
                .toList();
        IndexedRules rules = merge.rules();
        List<Dispute> found = new ArrayList<>();
        Set<List<Object>> seen = new HashSet<>();
        if (!accepted.isEmpty()) {
            for (int number = 0; number < rules.size(); number++) {
                Rule rule = rules.get(number);
                if (!rule.isFinal() || !merge.isInForce(number)) {
                    continue;
                }
                BitSet upstream = new BitSet();
                rule.then().attribute().parts().forEach(part -> upstream.or(situations.upstreamOf(part)));
                for (Overlap overlap : accepted) {
                    List<Object> key = List.of(
                            rule.id(),
                            overlap.sides().stream().map(Rule::key).collect(Collectors.toSet()),
                            overlap.given());
                    if (upstream.get(overlap.rule().then().attributeIndex())
                            && !seen.contains(key)
                            && !isAgreedTo(overlap, authorship.of(rule), authorship, overlaps)) {
                        SearchAnswer answer = search.get().disputing(rule, overlap.sides(), overlap.given());
                        if (answer.status() != SearchAnswer.Status.NONE) {
                            seen.add(key);
                            List<Rule> firing = Stream.concat(Stream.of(rule), overlap.sides().stream())
                                    .toList();
                            found.add(new Dispute(
                                    rule,
                                    overlap,
                                    answer.isFound()
                                            ? situations.smallestFiring(answer.situation(), firing, overlap.given())
                                            : null));
                        }
                    }
                }
            }
        }
        return found;
    }

    private static boolean isAgreedTo(
            Overlap overlap, Authorship.Author owner, Authorship authorship, Overlaps overlaps) {
        Rule rival = overlap.rival();
        return authorship.of(overlap.rule()).is(owner)
                || (rival != null
                        && authorship.of(rival).is(owner)
                        && overlaps.accepts(/* rule= */ rival, /* rival= */ overlap.rule()));
    }
}
