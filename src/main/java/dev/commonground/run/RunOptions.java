package dev.commonground.run;

import dev.commonground.check.Baseline;
import dev.commonground.check.CheckResult;
import dev.commonground.check.Checks;
import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.diagnostic.Severity;
import dev.commonground.files.PolicySources;
import dev.commonground.policy.Strategy;
import dev.commonground.report.ReportFormat;
import dev.commonground.text.Names;
import dev.commonground.text.Spelling;
import dev.commonground.text.UsageException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How a run judges the policies, and which further reports it writes. Settings come as users write them. */
public record RunOptions(
        Strategy strategy,
        FailOn failOn,
        Map<CheckType, Severity> severities,
        int solverBudget,
        Set<ReportFormat> reports,
        String category,
        boolean isStrict,
        Baseline baseline,
        @Nullable Path baselineToWrite) {
    public static final int DEFAULT_SOLVER_BUDGET = 100_000;

    /** The least that fails a build. */
    public enum FailOn {
        ERROR,
        WARNING,
        NEVER
    }

    public static RunOptions defaults() {
        return new RunOptions(
                Strategy.COMPLETE,
                FailOn.ERROR,
                Map.of(),
                DEFAULT_SOLVER_BUDGET,
                Set.of(),
                "",
                false,
                Baseline.NONE,
                null);
    }

    public RunOptions withStrategy(String word) {
        return new RunOptions(
                choice(Strategy.class, "strategy", word),
                failOn,
                severities,
                solverBudget,
                reports,
                category,
                isStrict,
                baseline,
                baselineToWrite);
    }

    public RunOptions withFailOn(String word) {
        return new RunOptions(
                strategy,
                choice(FailOn.class, "value of failOn", word),
                severities,
                solverBudget,
                reports,
                category,
                isStrict,
                baseline,
                baselineToWrite);
    }

    public RunOptions withSolverBudget(int budget) {
        if (budget < 1) {
            throw new UsageException("`solverBudget` must be at least 1, not " + budget);
        }
        return new RunOptions(
                strategy, failOn, severities, budget, reports, category, isStrict, baseline, baselineToWrite);
    }

    public RunOptions withSolverBudget(String digits) {
        if (!digits.strip().matches("[-+]?[0-9]{1,18}")) {
            throw new UsageException("`solverBudget` takes a whole number, not `" + digits + "`");
        }
        return withSolverBudget((int) Math.max(0, Math.min(Integer.MAX_VALUE, Long.parseLong(digits.strip()))));
    }

    /** Sets the category, which tells this run's SARIF from that of other runs on the same commit. */
    public RunOptions withCategory(String name) {
        return new RunOptions(
                strategy, failOn, severities, solverBudget, reports, name, isStrict, baseline, baselineToWrite);
    }

    public RunOptions withStrict(boolean strict) {
        return new RunOptions(
                strategy, failOn, severities, solverBudget, reports, category, strict, baseline, baselineToWrite);
    }

    public RunOptions withBaseline(Baseline known) {
        return new RunOptions(strategy, failOn, severities, solverBudget, reports, category, isStrict, known, null);
    }

    /** Sets the baseline to read and the one to write; either may be null. If one is written, the other is not read. */
    public RunOptions withBaseline(@Nullable Path toRead, @Nullable Path toWrite, PolicySources sources) {
        if (toWrite != null) {
            return new RunOptions(
                    strategy,
                    failOn,
                    severities,
                    solverBudget,
                    reports,
                    category,
                    isStrict,
                    Baseline.RECORDING,
                    toWrite);
        }
        return toRead == null
                ? this
                : withBaseline(BaselineFile.read(
                        toRead, sources.sourceOf(toRead.toAbsolutePath().normalize())));
    }

    public RunOptions withReports(List<String> words) {
        Set<ReportFormat> formats = EnumSet.noneOf(ReportFormat.class);
        for (String word : words) {
            if (!word.isBlank()) {
                formats.add(choice(ReportFormat.class, "report", word));
            }
        }
        return new RunOptions(
                strategy, failOn, severities, solverBudget, formats, category, isStrict, baseline, baselineToWrite);
    }

    public RunOptions withSeverity(String name, @Nullable String level) {
        CheckType check = CheckType.find(Checks.TYPES, name);
        if (check == null) {
            throw unknown("check", name, Lists.map(Checks.TYPES, CheckType::id));
        }
        Severity severity = choice(Severity.class, "severity", level);
        if (check.isFixed() && severity != Severity.ERROR) {
            throw new UsageException("`" + check.id() + "` is always an error: no policy can be merged in spite of it");
        }
        Map<CheckType, Severity> levels = new HashMap<>();
        levels.putAll(severities);
        levels.put(check, severity);
        return new RunOptions(
                strategy, failOn, levels, solverBudget, reports, category, isStrict, baseline, baselineToWrite);
    }

    /** From items such as {@code overlap=error}. */
    public RunOptions withSeverities(List<String> items) {
        RunOptions options = this;
        for (String item : items) {
            int equals = item.indexOf('=');
            if (equals >= 0) {
                options = options.withSeverity(item.substring(0, equals), item.substring(equals + 1));
            } else if (!item.isBlank()) {
                throw new UsageException("`" + item + "` sets no severity; write, for example, `overlap=error`");
            }
        }
        return options;
    }

    private static <E extends Enum<E>> E choice(Class<E> type, String what, @Nullable String word) {
        String typed = word == null ? "" : word;
        E constant = Names.find(type, typed);
        if (constant == null) {
            throw unknown(what, typed, Names.all(type));
        }
        return constant;
    }

    private static UsageException unknown(String what, String typed, List<String> known) {
        return new UsageException("`" + typed + "` is not a " + what + Spelling.didYouMean(typed, known) + " (one of: "
                + String.join(", ", known) + ")");
    }

    /** The least severity that fails the run. Under {@code never}, a failed run does not fail the build. */
    Severity failing() {
        return failOn == FailOn.WARNING ? Severity.WARNING : Severity.ERROR;
    }

    /** Whether unread files fail a module that has nothing else to check. There they count as a warning. */
    public boolean failsOnUnread() {
        Severity severity = severities.getOrDefault(InputChecks.UNREAD, isStrict ? Severity.ERROR : Severity.WARNING);
        return failOn != FailOn.NEVER
                && (severity == Severity.ERROR || (severity == Severity.WARNING && failOn == FailOn.WARNING));
    }

    public boolean failsBuild(CheckResult result) {
        return !result.passed() && failOn != FailOn.NEVER;
    }
}
