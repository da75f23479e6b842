package dev.commonground.analysis;

import dev.commonground.logic.search.GuaranteeSearch;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.logic.search.SearchAnswer;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Authorship;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Rule;
import dev.commonground.source.Place;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the final rules that another team can influence, through an attribute that has neither {@code input} nor {@code decidedBy}. */
public final class Exposures {
    /** A team concludes such an attribute in a rule or, if the rule is null, puts it in a group at that place. */
    public record Influence(
            Attribute attribute,
            Authorship.Author author,
            @Nullable Rule rule,
            Place place) {}

    /** A final rule, and the first influence on it or all of them. */
    public record Exposure(Rule rule, List<Influence> influences) {}

    private final Policy policy;
    private final Authorship authorship;
    private final IndexedRules rules;
    private final Supplier<GuaranteeSearch> search;
    private final GuaranteeCover cover;
    private final Map<Attribute, Set<Attribute>> feeds = new HashMap<>();
    private final Map<Attribute, Set<Attribute>> fedBy = new HashMap<>();

    /** For each unguarded attribute, the influences on that attribute itself. */
    private final Map<Attribute, List<Influence>> direct = new HashMap<>();

    /** For each attribute, influences on it or upstream of it. Two teams' are kept: whichever team asks, one of them is then another's. */
    private final Map<Attribute, List<Influence>> byConclusion = new HashMap<>();

    private final Map<Attribute, List<Influence>> byTie = new HashMap<>();

    private Exposures(Policy policy, IndexedRules rules, Supplier<GuaranteeSearch> search, int solverBudget) {
        this.policy = policy;
        this.authorship = policy.authorship();
        this.rules = rules;
        this.search = search;
        this.cover = new GuaranteeCover(policy, rules, solverBudget);
        for (Rule rule : policy.rules()) {
            rule.when()
                    .forEach(
                            condition -> feed(condition.attribute(), rule.then().attribute()));
        }
    }

    static List<Exposure> find(
            Policy policy, IndexedRules rules, Supplier<GuaranteeSearch> search, int solverBudget, boolean wantsAll) {
        return policy.rules().stream().anyMatch(Rule::isFinal)
                ? new Exposures(policy, rules, search, solverBudget).find(wantsAll)
                : List.of();
    }

    private void feed(Attribute from, Attribute to) {
        feeds.computeIfAbsent(from.declared(), unused -> new LinkedHashSet<>()).add(to.declared());
        fedBy.computeIfAbsent(to.declared(), unused -> new LinkedHashSet<>()).add(from.declared());
    }

    private List<Exposure> find(boolean wantsAll) {
        authorship.ties().forEach(tie -> spread(influenceOf(tie), byTie, false));
        policy.rules()
                .forEach(rule -> spread(
                        new Influence(rule.then().attribute().declared(), authorship.of(rule), rule, rule.place()),
                        byConclusion,
                        true));
        Map<String, Exposure> found = new LinkedHashMap<>();
        for (int number = 0; number < rules.size(); number++) {
            Rule rule = rules.get(number);
            boolean isWanted = rule.isFinal() && (wantsAll || !found.containsKey(rule.id()));
            Optional<Influence> first =
                    isWanted ? influencesUnder(rule, this::someInfluences).findFirst() : Optional.empty();
            if (first.isPresent() && !cover.isCovered(rule)) {
                List<Influence> influences = found.computeIfAbsent(
                                rule.id(), id -> new Exposure(rule, new ArrayList<>()))
                        .influences();
                influences.add(first.get());
                if (wantsAll) {
                    influencesUnder(rule, this::allInfluences).forEach(influences::add);
                }
            }
        }
        return List.copyOf(found.values());
    }

    private static Influence influenceOf(Authorship.Tie tie) {
        return new Influence(tie.attribute(), tie.author(), null, tie.place());
    }

    /** Carries an influence downstream. A conclusion also influences the attributes that share a group with it. */
    private void spread(Influence influence, Map<Attribute, List<Influence>> reached, boolean throughGroups) {
        if (influence.attribute().declaration().contract().isGuarded()) {
            return;
        }
        direct.computeIfAbsent(influence.attribute(), unused -> new ArrayList<>())
                .add(influence);
        Deque<Attribute> open = new ArrayDeque<>(List.of(influence.attribute()));
        while (!open.isEmpty()) {
            Attribute attribute = open.remove();
            List<Influence> influences = reached.computeIfAbsent(attribute, unused -> new ArrayList<>(2));
            if (influences.size() < 2
                    && influences.stream().noneMatch(other -> other.author().is(influence.author()))) {
                influences.add(influence);
                open.addAll(feeds.getOrDefault(attribute, Set.of()));
                open.addAll(throughGroups ? tiedTo(attribute) : List.of());
            }
        }
    }

    private Stream<Influence> influencesUnder(Rule rule, Function<Attribute, Stream<Influence>> upstreamOf) {
        Authorship.Author owner = authorship.of(rule);
        Function<Attribute, Stream<Influence>> byOthers = attribute -> upstreamOf
                .apply(attribute.declared())
                .filter(influence -> !influence.author().is(owner));
        // An input holds as it is given, so only a group can influence a condition on it.
        Stream<Influence> underWhen = rule.when().asList().stream()
                .flatMap(condition -> byOthers.apply(condition.attribute())
                        .filter(influence -> rules.isDerived(condition) || influence.rule() == null));
        Stream<Influence> underEntries = rule.unless().stream()
                .flatMap(entry -> entry.when().asList().stream())
                .flatMap(condition -> byOthers.apply(condition.attribute()));
        // A group on the rule's conclusion can make it give way to an earlier rule of its own file.
        Attribute concluded = rule.then().attribute();
        Stream<Influence> onConclusion =
                rule.unless().isEmpty() || concluded.declaration().contract().isGuarded()
                        ? Stream.empty()
                        : authorship.ties().stream()
                                .filter(tie -> tie.attribute().equals(concluded)
                                        && !tie.author().is(owner))
                                .map(Exposures::influenceOf);
        Stream<Influence> onItsSet = Stream.of(concluded)
                .filter(member ->
                        member.isMember() && byOthers.apply(member).findAny().isPresent() && canLoseItsSet(rule))
                .flatMap(byOthers);
        return Stream.concat(Stream.concat(underWhen, underEntries), Stream.concat(onConclusion, onItsSet));
    }

    private Stream<Influence> someInfluences(Attribute attribute) {
        return Stream.of(byConclusion, byTie).flatMap(reached -> reached.getOrDefault(attribute, List.of()).stream());
    }

    private Stream<Influence> allInfluences(Attribute attribute) {
        return Stream.of(true, false)
                .flatMap(concludes -> upstreamOf(attribute, concludes).stream()
                        .flatMap(upstream -> direct.getOrDefault(upstream, List.of()).stream())
                        .filter(influence -> (influence.rule() != null) == concludes));
    }

    /** The attributes from which {@link #spread} reaches this one. */
    private Set<Attribute> upstreamOf(Attribute start, boolean throughGroups) {
        Set<Attribute> reached = new LinkedHashSet<>();
        Deque<Attribute> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            Attribute attribute = open.remove();
            if (reached.add(attribute)) {
                open.addAll(fedBy.getOrDefault(attribute, Set.of()));
                open.addAll(throughGroups ? tiedTo(attribute) : List.of());
            }
        }
        return reached;
    }

    private List<Attribute> tiedTo(Attribute attribute) {
        return attribute.parts().stream()
                .flatMap(part -> policy.vocabulary().tiedTo(part.index()).stream())
                .map(Attribute::declared)
                .toList();
    }

    /** Whether some other member can be undecided or disputed where the rule applies, so that the set has no value. */
    private boolean canLoseItsSet(Rule rule) {
        return search.get().canWithhold(rule).status() != SearchAnswer.Status.NONE;
    }
}
