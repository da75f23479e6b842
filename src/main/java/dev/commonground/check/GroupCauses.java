package dev.commonground.check;

import dev.commonground.analysis.Analysis;
import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Message;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Authorship;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Vocabulary;
import dev.commonground.source.Place;
import dev.commonground.source.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the groups of {@code exclusive} that help to cause a finding. A finding otherwise names only rules. */
record GroupCauses(List<Named> groups) {
    static final String TEMPLATE = "By a group of `exclusive` from {} ({}), at most one holds of: {}";
    private static final int MOST_SHOWN = 5;

    /** A group as one file declares it, with the members that matter to the finding. */
    record Named(String team, Place place, List<Term> members) {}

    /** The groups in which some conditions meet members on two different attributes. */
    static GroupCauses between(Analysis analysis, Collection<Condition> conditions) {
        Policy policy = analysis.policy();
        Set<Attribute> mentioned = conditions.stream().map(Condition::attribute).collect(Collectors.toSet());
        List<Named> groups = new ArrayList<>();
        for (Conjunction group : policy.vocabulary().groupsBetween(conditions)) {
            List<Term> members = group.asList().stream()
                    .filter(member -> mentioned.contains(member.attribute()))
                    .map(Condition::written)
                    .toList();
            for (Authorship.Tie copy : policy.authorship().authorsOf(group, policy.vocabulary())) {
                groups.add(new Named(copy.author().shown(), copy.place(), members));
            }
        }
        return new GroupCauses(groups);
    }

    /** The groups that set the conclusions of some rules against each other. */
    static GroupCauses opposing(Analysis analysis, Rule rule, List<Rule> others) {
        if (!analysis.policy().vocabulary().isTied(rule.then().attributeIndex())) {
            return new GroupCauses(List.of());
        }
        return between(
                analysis,
                Stream.concat(Stream.of(rule), others.stream()).map(Rule::then).toList());
    }

    /** The groups by which some facts forbid every value of another input. */
    static GroupCauses leavingNoValue(Analysis analysis, Conjunction facts) {
        List<Condition> conditions = new ArrayList<>(facts.asList());
        Vocabulary vocabulary = analysis.policy().vocabulary();
        facts.asList().stream()
                .flatMapToInt(fact -> Arrays.stream(vocabulary.groupsOn(fact.attribute())))
                .distinct()
                .mapToObj(vocabulary.groups()::get)
                .flatMap(group -> group.asList().stream().map(Condition::attribute))
                .filter(tied -> facts.on(tied) == null && analysis.mayLackAValue(tied))
                .forEach(tied -> conditions.add(tied.isAnything()));
        return conditions.size() == facts.size() ? new GroupCauses(List.of()) : between(analysis, conditions);
    }

    Finding addTo(Finding finding) {
        Finding longer = finding;
        for (Named group : Lists.first(groups, MOST_SHOWN)) {
            Message line = Message.of(
                    TEMPLATE, group.team(), group.place().brief(), new Message.Series(group.members(), "; "));
            if (!longer.details().contains(line)) {
                longer = longer.with(new Finding.Label(group.place(), "the group"), line);
            }
        }
        return longer;
    }

    List<String> teams() {
        return groups.stream().map(Named::team).distinct().toList();
    }

    /** The teams of these groups, other than a rule's own. */
    List<String> teamsOtherThanThatOf(Rule rule) {
        return teams().stream()
                .filter(team -> !team.equals(rule.header().team()))
                .toList();
    }
}
