package dev.commonground.check;

import static dev.commonground.check.FindingParts.say;
import static dev.commonground.check.FindingParts.several;

import dev.commonground.analysis.Analysis;
import dev.commonground.analysis.Exposures;
import dev.commonground.analysis.Promises;
import dev.commonground.collect.Lazy;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Message;
import dev.commonground.diagnostic.Severity;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Authorship;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Policy;
import dev.commonground.source.Place;
import dev.commonground.source.Term;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Groups of {@code exclusive} by which one team forbids facts about other teams' inputs. A guarantee then no longer covers those facts. */
public final class ForeignGroupCheck extends Check {
    public static final CheckType TYPE = new CheckType(
            "foreign-group",
            Severity.NOTE,
            CheckType.Leeway.SEVERITY,
            "A team's group of `exclusive` refuses facts about inputs that others declare, where another team has a promise.",
            "Remove the group, or move it beside the declarations.");

    ForeignGroupCheck() {
        super(TYPE, Stage.MERGED_POLICY);
    }

    @Override
    void run(Analysis analysis, Findings findings) {
        Policy policy = analysis.policy();
        Authorship authorship = policy.authorship();
        Supplier<List<Promises.Promise>> promises = new Lazy<>(() -> Promises.of(policy));
        Supplier<List<Exposures.Exposure>> exposures = new Lazy<>(() -> analysis.exposures(false));
        for (Conjunction group : policy.vocabulary().groups()) {
            List<Authorship.Tie> copies = authorship.authorsOf(group, policy.vocabulary());
            Predicate<Authorship.Author> hasACopy =
                    author -> copies.stream().anyMatch(copy -> copy.author().is(author));
            // Skip an input that only the group's own teams declare: no caller gave it before they added it.
            List<Condition> foreign = group.asList().stream()
                    .filter(member -> !analysis.isConcluded(member))
                    .filter(member -> !declaresAlone(hasACopy, member.attribute(), authorship))
                    .toList();
            // Other checks report a group that breaks `input` or `decidedBy`, and one that exposes a final rule.
            boolean isRefused = foreign.size() > 1
                    && authorship.ties().stream()
                            .anyMatch(tie -> group.on(tie.attribute()) != null
                                    && hasACopy.test(tie.author())
                                    && !authorship.allows(tie));
            if (foreign.size() > 1 && !isRefused) {
                promises.get().stream()
                        .filter(promise -> !hasACopy.test(promise.author()) && holdsOnTwoOf(foreign, promise))
                        .filter(promise -> !isExposedTo(group, promise, exposures.get()))
                        .findFirst()
                        .ifPresent(promise -> findings.add(TYPE, () -> refuses(copies.get(0), foreign, promise)));
            }
        }
    }

    private static boolean declaresAlone(
            Predicate<Authorship.Author> isTheirs, Attribute input, Authorship authorship) {
        List<Authorship.Author> declarers = authorship.declarersOf(input);
        return !declarers.isEmpty() && declarers.stream().allMatch(isTheirs);
    }

    private static boolean holdsOnTwoOf(List<Condition> members, Promises.Promise promise) {
        return promise.when().stream()
                .anyMatch(when -> members.stream()
                                .filter(member -> when.isCompatibleWith(Conjunction.of(List.of(member))))
                                .limit(2)
                                .count()
                        == 2);
    }

    private static boolean isExposedTo(
            Conjunction group, Promises.Promise promise, List<Exposures.Exposure> exposures) {
        return promise.kind() == Promises.Kind.FINAL
                && exposures.stream()
                        .filter(exposure -> exposure.rule().id().equals(promise.name()))
                        .map(exposure -> exposure.influences().get(0))
                        .anyMatch(influence -> influence.rule() == null && group.on(influence.attribute()) != null);
    }

    private static Message nameOf(Promises.Promise promise) {
        return say(
                switch (promise.kind()) {
                    case GUARANTEE -> "the guarantee {}";
                    case GATE -> "the gate {}";
                    case FINAL -> "the final rule {}";
                    case REQUIRED -> "the `required` of `{}`";
                },
                promise.name());
    }

    private static Finding refuses(Authorship.Tie group, List<Condition> members, Promises.Promise promise) {
        List<Place> declarations = members.stream()
                .map(member -> member.attribute().declaration().place())
                .toList();
        return Finding.of(
                        TYPE,
                        group.place(),
                        say(
                                "a group of {} refuses facts about {}, which others declare",
                                group.author().shown(),
                                several(members.stream()
                                        .map(Condition::attribute)
                                        .toList())))
                .label(promise.place(), "the promise")
                .detail(say(
                        "A caller who gives two of {} gets an error, and {} ({}) no longer covers those facts.",
                        several(members),
                        nameOf(promise),
                        promise.place().brief()))
                .fix(say(
                        "remove the group. If it is true, move it beside the declarations, in {}.",
                        new Message.Several(declarations.stream()
                                .map(place -> place.source().label())
                                .distinct()
                                .toList())))
                .about(Term.toYaml(Conjunction.of(members).written()));
    }
}
