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
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The final rules that rest on an attribute which any team may conclude or put in a group, and another team does. */
public final class Exposures {
    /** What a team does to such an attribute: concludes it in a rule, or else ties it at a place. */
    public record Touch(
            Attribute attribute,
            Authorship.Author author,
            @Nullable Rule rule,
            Place place) {}

    /** A final rule, and one such touch. */
    public record Exposure(Rule rule, Touch touch) {}

    private final Policy policy;
    private final Authorship authorship;
    private final IndexedRules rules;
    private final Supplier<GuaranteeSearch> search;
    private final GuaranteeCover cover;
    private final Map<Attribute, Set<Attribute>> feeds = new HashMap<>();

    /** For each attribute, touches of it or upstream of it. Those by two teams are enough to have one that is not a given team's. */
    private final Map<Attribute, List<Touch>> byConclusion = new HashMap<>();

    private final Map<Attribute, List<Touch>> byTie = new HashMap<>();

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

    static List<Exposure> find(Policy policy, IndexedRules rules, Supplier<GuaranteeSearch> search, int solverBudget) {
        return policy.rules().stream().anyMatch(Rule::isFinal)
                ? new Exposures(policy, rules, search, solverBudget).find()
                : List.of();
    }

    private void feed(Attribute from, Attribute to) {
        feeds.computeIfAbsent(from.declared(), unused -> new LinkedHashSet<>()).add(to.declared());
    }

    private List<Exposure> find() {
        authorship.ties().forEach(tie -> spread(touchOf(tie), byTie, false));
        policy.rules()
                .forEach(rule -> spread(
                        new Touch(rule.then().attribute().declared(), authorship.of(rule), rule, rule.place()),
                        byConclusion,
                        true));
        List<Exposure> found = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (int number = 0; number < rules.size(); number++) {
            Rule rule = rules.get(number);
            Touch touch = rule.isFinal() && !seen.contains(rule.id()) ? touchUnder(rule) : null;
            if (touch != null && !cover.isCovered(rule)) {
                seen.add(rule.id());
                found.add(new Exposure(rule, touch));
            }
        }
        return found;
    }

    private static Touch touchOf(Authorship.Tie tie) {
        return new Touch(tie.attribute(), tie.author(), null, tie.place());
    }

    /** A conclusion also bears on the attributes that share a group with it. */
    private void spread(Touch touch, Map<Attribute, List<Touch>> reached, boolean throughGroups) {
        Deque<Attribute> open = new ArrayDeque<>(
                touch.attribute().declaration().contract().isGuarded() ? List.of() : List.of(touch.attribute()));
        while (!open.isEmpty()) {
            Attribute attribute = open.remove();
            List<Touch> touches = reached.computeIfAbsent(attribute, unused -> new ArrayList<>(2));
            if (touches.size() < 2
                    && touches.stream().noneMatch(other -> other.author().is(touch.author()))) {
                touches.add(touch);
                open.addAll(feeds.getOrDefault(attribute, Set.of()));
                for (Attribute part : throughGroups ? attribute.parts() : List.<Attribute>of()) {
                    policy.vocabulary().tiedTo(part.index()).forEach(tied -> open.add(tied.declared()));
                }
            }
        }
    }

    private @Nullable Touch touchUnder(Rule rule) {
        Authorship.Author owner = authorship.of(rule);
        // An input holds as it is given, whatever is concluded about the others of its group.
        Stream<Touch> underWhen = rule.when().asList().stream()
                .flatMap(condition -> touches(condition.attribute(), owner)
                        .filter(touch -> rules.isDerived(condition) || touch.rule() == null));
        Stream<Touch> underEntries = rule.unless().stream()
                .flatMap(entry -> entry.when().asList().stream())
                .flatMap(condition -> touches(condition.attribute(), owner));
        // A group on its conclusion can set it against an earlier rule of its own file.
        Attribute concluded = rule.then().attribute();
        Stream<Touch> onConclusion =
                rule.unless().isEmpty() || concluded.declaration().contract().isGuarded()
                        ? Stream.empty()
                        : authorship.ties().stream()
                                .filter(tie -> tie.attribute().equals(concluded)
                                        && !tie.author().is(owner))
                                .map(Exposures::touchOf);
        return Stream.concat(Stream.concat(underWhen, underEntries), onConclusion)
                .findFirst()
                .or(() -> rule.then().attribute().isMember()
                        ? touches(rule.then().attribute(), owner).findFirst().filter(touch -> canLoseItsSet(rule))
                        : Optional.empty())
                .orElse(null);
    }

    private Stream<Touch> touches(Attribute attribute, Authorship.Author owner) {
        return Stream.of(byConclusion, byTie)
                .flatMap(reached -> reached.getOrDefault(attribute.declared(), List.of()).stream())
                .filter(touch -> !touch.author().is(owner));
    }

    /** Whether some other member can be undecided or disputed where the rule applies, so that the set has no value. */
    private boolean canLoseItsSet(Rule rule) {
        return search.get().canWithhold(rule).status() != SearchAnswer.Status.NONE;
    }
}
