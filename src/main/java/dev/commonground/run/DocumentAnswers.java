package dev.commonground.run;

import dev.commonground.collect.Maps;
import dev.commonground.document.Document;
import dev.commonground.document.Situation;
import dev.commonground.document.Situations;
import dev.commonground.explain.Answers;
import dev.commonground.export.JsonOutput;
import dev.commonground.logic.eval.Evaluator;
import dev.commonground.policy.Condition;
import dev.commonground.policy.DocumentRules;
import dev.commonground.source.Place;
import dev.commonground.text.UsageException;
import dev.commonground.value.BadValue;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes a line of JSON for each document of {@code decide}: its decisions or, if the policy has {@code each}, those of each situation. */
final class DocumentAnswers implements DocumentReading.Receiver {
    final Situations situations;
    long bad;

    private final Evaluator evaluator;
    private final boolean hasEach;
    private final PrintWriter out;

    DocumentAnswers(Evaluator evaluator, DocumentRules rules, PrintWriter out) {
        this.evaluator = evaluator;
        this.out = out;
        hasEach = !rules.each().isEmpty();
        situations = new Situations(evaluator.rules(), rules);
    }

    @Override
    public void document(Document document, long number) {
        List<Map<String, Object>> answers = new ArrayList<>();
        try {
            situations.forEach(document, Situations.MOST_LISTED, situation -> answers.add(answerTo(situation)));
        } catch (BadValue refused) {
            unreadable(document.place(), refused.title(), refused.advice());
            return;
        }
        write(hasEach ? Map.of("situations", answers) : answers.get(0));
    }

    private Map<String, Object> answerTo(Situation situation) {
        List<Condition> clash = evaluator.rules().vocabulary().clashIn(situation.facts());
        if (!clash.isEmpty()) {
            throw new BadValue("the facts `" + clash.get(0) + "` and `" + clash.get(1) + "` exclude each other", "");
        }
        Map<String, Object> decisions = Answers.of(evaluator.evaluate(situation.facts()));
        return hasEach ? Maps.of("items", situation.items(), "decisions", decisions) : decisions;
    }

    @Override
    public void unreadable(Place place, String cause, String advice) {
        bad++;
        write(Map.of("error", place.full() + ": " + cause));
    }

    private void write(Map<String, Object> answer) {
        try {
            out.print(JsonOutput.line(answer) + "\n");
        } catch (IOException e) {
            throw new UsageException("the answers cannot be written", e);
        }
        // This flushes the answer, and shows whether the reader has closed the pipe.
        if (out.checkError()) {
            throw new UsageException("the answers cannot be written");
        }
    }
}
