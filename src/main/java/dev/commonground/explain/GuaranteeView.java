package dev.commonground.explain;

import dev.commonground.check.CheckResult;
import dev.commonground.collect.Lists;
import dev.commonground.policy.Expectation;
import dev.commonground.policy.Guarantee;
import dev.commonground.source.Place;
import dev.commonground.source.Term;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A guarantee in its owner's words, and whether it was proved. */
public record GuaranteeView(
        String id, String description, Place place, List<Term> when, List<Term> expect, boolean isProved) {
    /** In order of id. */
    public static List<GuaranteeView> all(CheckResult result) {
        Set<String> proved = result.proved().stream().map(Guarantee::id).collect(Collectors.toSet());
        return Lists.map(
                result.policy().guarantees(),
                guarantee -> new GuaranteeView(
                        guarantee.id(),
                        guarantee.description(),
                        guarantee.place(),
                        guarantee.conditions(),
                        Lists.map(guarantee.expect(), Expectation::written),
                        proved.contains(guarantee.id())));
    }
}
