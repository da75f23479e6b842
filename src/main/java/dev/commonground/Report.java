package dev.commonground;

import dev.commonground.check.CheckResult;
import dev.commonground.policy.MergedRules;
import dev.commonground.report.ConsoleReport;
import dev.commonground.report.FindingText;
import dev.commonground.source.Term;
import dev.commonground.text.Names;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The result of checking policy files. Its words are those of {@code report.json}. */
public final class Report {
    private final CheckResult result;

    Report(CheckResult result) {
        this.result = result;
    }

    /** Whether there is no error, nor a warning if those fail the run. */
    public boolean passed() {
        return result.passed();
    }

    /** One of {@code consistent}, {@code overlaps}, {@code undecided} and {@code refused}. */
    public String verdict() {
        return Names.of(result.verdict());
    }

    /** Gravest first: every error, and the first 1,000 warnings or notes of each check. */
    public List<Finding> findings() {
        return result.findings().stream().map(Finding::new).toList();
    }

    /** The merged policy, if the run passed and no table is of a kind that can only be checked. */
    public Optional<MergedPolicy> mergedPolicy() {
        MergedRules merged = result.merged();
        return merged != null
                        && passed()
                        && result.policy().tables().stream()
                                .allMatch(table -> table.written().obstacle() == null)
                ? Optional.of(new MergedPolicy(merged))
                : Optional.empty();
    }

    /** The findings and the summary, as the goals log them. */
    @Override
    public String toString() {
        return ConsoleReport.text(result);
    }

    /** One thing that a check found. */
    public static final class Finding {
        private final dev.commonground.diagnostic.Finding finding;

        private Finding(dev.commonground.diagnostic.Finding finding) {
            this.finding = finding;
        }

        /** Such as {@code overlap}. */
        public String check() {
            return finding.check().id();
        }

        /** One of {@code error}, {@code warning} and {@code note}. */
        public String severity() {
            return Names.of(finding.severity());
        }

        /** Several lines: what is wrong, the rules involved, and the fix. */
        public String message() {
            return FindingText.message(finding);
        }

        /** The ids of the rules involved. */
        public List<String> rules() {
            return finding.ruleIds();
        }

        /** Relative to the working directory if it is below that, and else to the policy directory. */
        public String file() {
            return finding.place().source().projectPath();
        }

        /** Counted from 1. */
        public int line() {
            return finding.place().line();
        }

        /** Counted from 1, in code points. */
        public int column() {
            return finding.place().column();
        }

        /** Facts that show the finding, for {@link MergedPolicy#decide}; empty if it has or needs none. */
        public Map<String, String> situation() {
            return Term.valueTexts(Objects.requireNonNullElse(finding.situation(), List.of()));
        }

        @Override
        public String toString() {
            return FindingText.whole(finding);
        }
    }
}
