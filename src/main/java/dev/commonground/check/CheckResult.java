package dev.commonground.check;

import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Severity;
import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Guarantee;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import dev.commonground.policy.Strategy;
import dev.commonground.source.QuotedRule;
import dev.commonground.text.Names;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a run found out. Every report is a view of this.
 *
 * @param merged null if the rules were refused; otherwise present even if some finding is an error
 * @param tables none if the rules were refused
 * @param orderings the rules that give way by {@code wins}
 * @param failing the least severity that fails the run
 */
public record CheckResult(
        Policy policy,
        Strategy strategy,
        Verdict verdict,
        List<Guarantee> proved,
        List<TableResult> tables,
        @Nullable MergedRules merged,
        List<MergeResult.Narrowing> narrowings,
        List<MergeResult.Narrowing> orderings,
        List<Finding> findings,
        Map<CheckType, Integer> unlisted,
        List<Findings.Accepted> accepted,
        Findings.Baselined baselined,
        Totals totals,
        Severity failing,
        boolean isStrict) {

    /** The figures of the summary. Findings are counted whether listed or not. */
    public record Totals(
            int files,
            int teams,
            int rules,
            int gates,
            int examples,
            int guarantees,
            int proved,
            int narrowed,
            int dropped,
            int errors,
            int warnings,
            int notes) {
        public int findings() {
            return errors + warnings + notes;
        }
    }

    /** Collects the results of a run. The merge is null if the files could not be read. */
    public static CheckResult of(
            Policy policy,
            Strategy strategy,
            @Nullable MergeResult merge,
            Proofs proofs,
            Findings findings,
            Severity failing) {
        MergedRules merged = merge == null || merge.isRefused() ? null : merge.merged();
        List<MergeResult.Narrowing> narrowings = merge == null || merged == null ? List.of() : merge.narrowings();
        Set<String> teams = new HashSet<>();
        int rules = 0;
        RuleHeader last = null;
        for (Rule rule : policy.rules()) {
            RuleHeader header = rule.header();
            teams.add(header.team());
            rules += last != null && last.id().equals(header.id()) ? 0 : 1;
            last = header;
        }
        policy.documents().gates().forEach(gate -> teams.add(gate.demand().team()));
        Set<String> narrowed = new HashSet<>();
        for (MergeResult.Narrowing narrowing : narrowings) {
            if (!narrowing.after().isEmpty()) {
                narrowed.add(narrowing.before().id());
            }
        }
        Totals totals = new Totals(
                policy.files(),
                teams.size(),
                rules,
                policy.documents().gates().size(),
                policy.examples().size(),
                policy.guarantees().size(),
                proofs.guarantees().size(),
                narrowed.size(),
                merge == null || merged == null ? 0 : merge.droppedCount(),
                findings.count(Severity.ERROR),
                findings.count(Severity.WARNING),
                findings.count(Severity.NOTE));
        return new CheckResult(
                policy,
                strategy,
                proofs.verdict(),
                proofs.guarantees(),
                proofs.tables(),
                merged,
                narrowings,
                merge == null || merged == null ? List.of() : merge.orderings(),
                findings.listed(),
                findings.unlisted(),
                findings.accepted(),
                findings.baselined(),
                totals,
                failing,
                findings.isStrict());
    }

    public boolean passed() {
        return totals.errors() == 0 && (failing == Severity.ERROR || totals.warnings() == 0);
    }

    /** Every case of a rule giving way to another: as an exception, or by {@code wins}. */
    public List<MergeResult.Narrowing> givingWay() {
        return orderings.isEmpty()
                ? narrowings
                : Stream.concat(narrowings.stream(), orderings.stream()).toList();
    }

    public String status() {
        return passed() ? "passed" : "failed";
    }

    public String strategyName() {
        return Names.of(strategy);
    }

    /** Each conclusion of each rule, in its owner's words. */
    public List<QuotedRule> writtenRules() {
        return Rule.quoted(policy.rules());
    }

    public boolean isMerged() {
        return merged != null;
    }

    /** Whether the verdict is good only because there are no rules to check. */
    public boolean isVacuous() {
        return verdict == Verdict.CONSISTENT && totals.rules() == 0 && totals.gates() == 0;
    }

    public boolean fails(Finding finding) {
        return finding.severity().compareTo(failing) <= 0;
    }
}
