package dev.commonground.run;

import dev.commonground.collect.Lists;
import dev.commonground.document.Document;
import dev.commonground.document.Enforcer;
import dev.commonground.document.Situation;
import dev.commonground.document.Situations;
import dev.commonground.document.Violation;
import dev.commonground.explain.FactsExplanation;
import dev.commonground.files.DocumentFile;
import dev.commonground.logic.eval.Evaluator;
import dev.commonground.logic.eval.RuleSet;
import dev.commonground.policy.Gate;
import dev.commonground.policy.MergedRules;
import dev.commonground.report.ExplanationText;
import dev.commonground.source.Place;
import dev.commonground.text.Phrases;
import dev.commonground.value.BadValue;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** The lines of {@code explain} for documents: each situation with its facts and decisions, and then what the gates say. */
final class DocumentExplanations implements DocumentReading.Receiver {
    private static final int MOST_SITUATIONS = 20;

    private final MergedRules merged;
    private final Enforcer enforcer;
    private final Consumer<String> lines;
    private boolean hasReadAll = true;

    private DocumentExplanations(MergedRules merged, Consumer<String> lines) {
        this.merged = merged;
        this.lines = lines;
        enforcer = new Enforcer(merged, new Evaluator(new RuleSet(merged)));
    }

    /** Says whether every document could be read. */
    static boolean explain(MergedRules merged, List<DocumentFile> files, Consumer<String> lines) {
        DocumentExplanations explanations = new DocumentExplanations(merged, lines);
        DocumentReading.read(files, explanations.enforcer.situations(), explanations);
        return explanations.hasReadAll;
    }

    @Override
    public void document(Document document, long number) {
        AtomicInteger count = new AtomicInteger();
        try {
            Enforcer.Judgement judgement = enforcer.judge(document);
            enforcer.situations().forEach(document, Situations.MOST, situation -> {
                if (count.incrementAndGet() <= MOST_SITUATIONS) {
                    explain(document, situation);
                }
            });
            if (count.get() > MOST_SITUATIONS) {
                lines.accept("Not shown here: " + Phrases.count(count.get() - MOST_SITUATIONS, "more situation") + ".");
            }
            enforcer.gates().forEach(gate -> explain(gate, judgement));
        } catch (BadValue bad) {
            unreadable(document.place(), bad.title(), bad.advice());
        }
    }

    private void explain(Document document, Situation situation) {
        StringBuilder heading = new StringBuilder("Document " + document.place().brief());
        situation
                .items()
                .forEach((entry, path) ->
                        heading.append(", ").append(entry).append(" = ").append(path));
        lines.accept(heading.toString());
        situation.misfits().forEach(line -> lines.accept("  " + line));
        ExplanationText.of(FactsExplanation.of(merged, situation.facts())).forEach(line -> lines.accept("  " + line));
    }

    private void explain(Gate gate, Enforcer.Judgement judgement) {
        List<Violation> violations = judgement.violations().stream()
                .filter(violation -> violation.gate().equals(gate.id()))
                .toList();
        lines.accept("The gate " + gate.id()
                + (!judgement.applied().contains(gate.id())
                        ? " does not apply."
                        : violations.isEmpty() ? " is passed." : " is violated:"));
        Lists.first(violations, MOST_SITUATIONS)
                .forEach(violation -> lines.accept("  " + violation.place().full() + ": " + violation.title()));
    }

    @Override
    public void unreadable(Place place, String cause, String advice) {
        hasReadAll = false;
        lines.accept(place.full() + ": " + cause + "; " + advice);
    }
}
