package dev.commonground.check;

import static dev.commonground.check.FindingParts.at;
import static dev.commonground.check.FindingParts.say;

import dev.commonground.analysis.Analysis;
import dev.commonground.analysis.OpenQuestion;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Message;
import dev.commonground.diagnostic.Severity;
import dev.commonground.policy.Rule;
import dev.commonground.text.Names;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Questions on which the solver gave up: one finding for each topic and rule. */
public final class UndecidedCheck extends Check {
    public static final CheckType TYPE = new CheckType(
            "undecided",
            Severity.WARNING,
            CheckType.Leeway.ACCEPT,
            "The solver gave up on a question, having used up its budget.",
            "Raise `solverBudget`, or simplify the rules named.");

    UndecidedCheck() {
        super(TYPE, Stage.MERGED_POLICY);
    }

    @Override
    void run(Analysis analysis, Findings findings) {
        Set<String> reported = new HashSet<>();
        for (OpenQuestion question : analysis.openQuestions()) {
            Rule rule = question.rules().get(0);
            // An overlap with a final rule cannot be accepted. So under `strict`, an `undecided` finding about a final
            // rule cannot be accepted either.
            boolean isFixed = findings.isStrict()
                    && question.topic() == OpenQuestion.Topic.OVERLAP
                    && question.rules().stream().anyMatch(Rule::isFinal);
            if (reported.add(question.topic() + " " + isFixed + " " + rule.id())
                    && (isFixed || !findings.accept(TYPE, rule, List.of()))) {
                Supplier<Finding> finding = () -> at(
                                rule,
                                TYPE,
                                say("the solver gave up on whether {}", asked(question)),
                                question.rules().subList(1, question.rules().size()))
                        .fix(say(
                                "raise `solverBudget` (now {}), or simplify these rules and those they depend on.",
                                analysis.solverBudget()))
                        .about(Names.of(question.topic()));
                if (isFixed) {
                    findings.addPastTheBaseline(TYPE, finding);
                } else {
                    findings.add(TYPE, finding);
                }
            }
        }
    }

    private static Message asked(OpenQuestion question) {
        Rule rule = question.rules().get(0);
        return switch (question.topic()) {
            case OVERLAP ->
                say(
                        "{} and {} can contradict each other",
                        rule,
                        question.fact().isEmpty()
                                ? question.rules().get(1)
                                : say("the fact `{}`", question.fact().get(0)));
            case GAP -> say("{} leaves a gap", rule);
            case NEVER_APPLIES -> say("{} ever applies", rule);
            case CONFLICT -> say("the exceptions to {} leave anything of it", rule);
        };
    }
}
