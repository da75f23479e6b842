package dev.commonground.explain;

import dev.commonground.collect.Lists;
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
            answers.put(attribute.name(), of(evaluation.ruling(attribute), evaluation));
        }
        return answers;
    }

    /** For one attribute. */
    public static Map<String, Object> of(AttributeOutcome ruling, Evaluation evaluation) {
        Map<String, Object> answer = new LinkedHashMap<>();
        answer.put("status", Names.of(ruling.status()));
        switch (ruling.status()) {
            case DECIDED -> {
                answer.put("value", TermData.of(ruling.value().constraint()));
                answer.put("rules", ruling.ids());
            }
            case UNDECIDED -> {
                answer.put("missing", Lists.map(evaluation.unfired().missingFor(ruling.attribute()), Attribute::name));
                List<String> certain = evaluation.certainMembers(ruling.attribute());
                if (!certain.isEmpty()) {
                    answer.put("certain", certain);
                }
            }
            case CONTRADICTORY -> answer.put("sides", Lists.map(ruling.claims(), Answers::side));
        }
        return answer;
    }

    private static Map<String, Object> side(Evaluation.Claim claim) {
        Attribute attribute = claim.atom().attribute();
        Map<String, Object> side = new LinkedHashMap<>();
        side.put("attribute", attribute.name());
        if (attribute.isMember()) {
            side.put("member", attribute.set().nameOf(attribute));
        }
        side.put("value", TermData.of(claim.value().constraint()));
        side.put("rules", claim.ids());
        return side;
    }
}
