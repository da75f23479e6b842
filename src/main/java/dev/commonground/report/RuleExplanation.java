package dev.commonground.report;

import dev.commonground.logic.search.Implication;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Check;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Names;
import dev.commonground.policy.Phrases;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import dev.commonground.policy.Spelling;
import dev.commonground.policy.UsageException;
import java.util.ArrayList;
import java.util.List;

/** What the merge did to one rule, and why. */
public final class RuleExplanation {
    private static final int MOST_ROWS = 50;

    private final CheckResult result;
    private final MergedRules merged;
    private final Implication implication;
    private final List<String> lines = new ArrayList<>();

    private RuleExplanation(CheckResult result, MergedRules merged) {
        this.result = result;
        this.merged = merged;
        this.implication = new Implication(new IndexedRules(merged));
    }

    public static List<String> of(CheckResult result, MergedRules merged, String id) {
        String key = Names.fold(id);
        List<Rule> written = result.policy().rules().stream()
                .filter(rule -> Names.fold(rule.id()).equals(key))
                .toList();
        if (written.isEmpty()) {
            throw new UsageException("`" + id + "` is not a rule"
                    + Spelling.didYouMeanId(
                            id, result.policy().rules().stream().map(Rule::id).toList()));
        }
        RuleExplanation explanation = new RuleExplanation(result, merged);
        explanation.explain(written);
        return explanation.lines;
    }

    private void explain(List<Rule> written) {
        RuleHeader origin = written.get(0).origin();
        lines.add(origin.id() + " (" + origin.place().brief() + (origin.isFinal() ? ", final)" : ")"));
        origin.description().lines().forEach(line -> lines.add("  " + line));
        for (Rule rule : written) {
            lines.add("Written: " + rule.then() + " " + Phrases.when(rule.when()));
            fate(rule);
        }
        List<Rule> narrowed = result.narrowings().stream()
                .filter(narrowing ->
                        narrowing.by().stream().anyMatch(rule -> rule.id().equals(origin.id())))
                .map(MergeResult.Narrowing::before)
                .toList();
        if (!narrowed.isEmpty()) {
            lines.add("These rules stand back for it:");
            FindingText.table(narrowed, MOST_ROWS).forEach(row -> lines.add("    " + row));
        }
        result.findings().stream()
                .filter(finding ->
                        finding.check() != Check.NARROWED && finding.ruleIds().contains(origin.id()))
                .limit(MOST_ROWS)
                .forEach(finding -> lines.add("Finding: " + FindingText.headline(finding)));
        origin.accepts().forEach(entry -> lines.add("Accepts " + entry.check().id() + ": " + entry.reason()));
    }

    private void fate(Rule written) {
        MergeEffect fate = MergeEffect.of(written, merged);
        if (fate.dropped() != null) {
            lines.add("Merged:  dropped. " + fate.whyDropped());
            return;
        }
        if (fate.isUnchanged(written)) {
            lines.add("Merged:  unchanged");
            return;
        }
        if (fate.merged().isEmpty()) {
            lines.add("Merged:  other rules cover what is left of it");
        }
        fate.merged().stream()
                .limit(MOST_ROWS)
                .forEach(rule -> lines.add("Merged:  " + rule.then() + " " + Phrases.applies(rule)));
        List<Rule> exceptions = result.narrowings().stream()
                .filter(narrowing -> narrowing.before().id().equals(written.id())
                        && narrowing.before().then().equals(written.then()))
                .flatMap(narrowing -> narrowing.by().stream())
                .toList();
        exceptions.stream().limit(MOST_ROWS).forEach(exception -> reason(written, exception));
        if (exceptions.size() > MOST_ROWS) {
            lines.add("  and for " + Phrases.count(exceptions.size() - MOST_ROWS, "more rule"));
        }
    }

    private void reason(Rule written, Rule exception) {
        boolean yields = written.origin().yieldTo(exception.origin()) != null && !implication.holds(exception, written);
        lines.add("  It stands back for " + exception.id()
                + (yields ? ", which it yields to:" : ", which is more specific:"));
        List<Rule> chain = new ArrayList<>(List.of(exception));
        chain.addAll(implication.chain(exception, written));
        FindingText.table(chain, MOST_ROWS).forEach(row -> lines.add("      " + row));
    }
}
