package dev.commonground.explain;

import dev.commonground.collect.Lists;
import dev.commonground.collect.Maps;
import dev.commonground.logic.eval.AttributeOutcome;
import dev.commonground.logic.eval.Evaluation;
import dev.commonground.policy.Attribute;
import dev.commonground.source.TermData;
import dev.commonground.text.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a decision says about every concluded attribute, as the maps and lists of a JSON object. */
public final class Answers {
    private Answers() {}

    public static Map<String, Object> of(Evaluation evaluation) {
        Map<String, Object> answers = new LinkedHashMap<>();
        for (Attribute attribute : evaluation.decisions()) {
            answers.put(attribute.name(), of(evaluation.outcome(attribute), evaluation));
        }
        return answers;
    }

    /** For one attribute. */
    public static Map<String, Object> of(AttributeOutcome outcome, Evaluation evaluation) {
        Map<String, Object> answer = new LinkedHashMap<>();
        answer.put("status", Names.of(outcome.status()));
        switch (outcome.status()) {
            case DECIDED -> {
                answer.put("value", TermData.of(outcome.value().constraint()));
                answer.put("rules", outcome.ids());
            }
            case UNDECIDED -> {
                answer.put("missing", Lists.map(evaluation.unfired().missingFor(outcome.attribute()), Attribute::name));
                List<String> certain = evaluation.certainMembers(outcome.attribute());
                if (!certain.isEmpty()) {
                    answer.put("certain", certain);
                }
            }
            case CONTRADICTORY -> answer.put("sides", Lists.map(outcome.claims(), Answers::side));
        }
        return answer;
    }

    private static Map<String, Object> side(Evaluation.Claim claim) {
        Attribute attribute = claim.atom().attribute();
        return Maps.of(
                "attribute", attribute.name(),
                "member", attribute.isMember() ? attribute.set().nameOf(attribute) : null,
                "value", TermData.of(claim.value().constraint()),
                "rules", claim.ids());
    }
}
