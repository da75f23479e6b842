package dev.commonground.run;

import dev.commonground.policy.Check;
import dev.commonground.policy.Names;
import dev.commonground.policy.Severity;
import dev.commonground.policy.Spelling;
import dev.commonground.policy.Strategy;
import dev.commonground.policy.UsageException;
import dev.commonground.report.CheckResult;
import dev.commonground.report.ReportFormat;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How a run judges the policies, and which further reports it writes. Settings come as users write them. */
public record RunOptions(
        Strategy strategy,
        FailOn failOn,
        Map<Check, Severity> severities,
        int solverBudget,
        Set<ReportFormat> reports,
        String category) {
    public static final int DEFAULT_SOLVER_BUDGET = 100_000;

    /** The least that fails a build. */
    public enum FailOn {
        ERROR,
        WARNING,
        NEVER
    }

    public static RunOptions defaults() {
        return new RunOptions(Strategy.COMPLETE, FailOn.ERROR, Map.of(), DEFAULT_SOLVER_BUDGET, Set.of(), "");
    }

    public RunOptions withStrategy(String word) {
        return new RunOptions(
                choice(Strategy.class, "strategy", word), failOn, severities, solverBudget, reports, category);
    }

    public RunOptions withFailOn(String word) {
        return new RunOptions(
                strategy, choice(FailOn.class, "value of failOn", word), severities, solverBudget, reports, category);
    }

    public RunOptions withSolverBudget(int budget) {
        if (budget < 1) {
            throw new UsageException("`solverBudget` must be at least 1, not " + budget);
        }
        return new RunOptions(strategy, failOn, severities, budget, reports, category);
    }

    public RunOptions withSolverBudget(String digits) {
        if (!digits.strip().matches("[-+]?[0-9]{1,18}")) {
            throw new UsageException("`solverBudget` takes a whole number, not `" + digits + "`");
        }
        return withSolverBudget((int) Math.max(0, Math.min(Integer.MAX_VALUE, Long.parseLong(digits.strip()))));
    }

    /** Tells this run's SARIF from that of other runs on the same commit. */
    public RunOptions withCategory(String name) {
        return new RunOptions(strategy, failOn, severities, solverBudget, reports, name);
    }

    public RunOptions withReports(List<String> words) {
        Set<ReportFormat> formats = EnumSet.noneOf(ReportFormat.class);
        words.stream()
                .filter(word -> !word.isBlank())
                .forEach(word -> formats.add(choice(ReportFormat.class, "report", word)));
        return new RunOptions(strategy, failOn, severities, solverBudget, formats, category);
    }

    public RunOptions withSeverity(String name, @Nullable String level) {
        Check check = choice(Check.class, "check", name);
        Severity severity = choice(Severity.class, "severity", level);
        if (check.isFixed() && severity != Severity.ERROR) {
            throw new UsageException("`" + check.id() + "` is always an error: no policy can be merged in spite of it");
        }
        Map<Check, Severity> levels = new EnumMap<>(Check.class);
        levels.putAll(severities);
        levels.put(check, severity);
        return new RunOptions(strategy, failOn, levels, solverBudget, reports, category);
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
            throw new UsageException("`" + typed + "` is not a " + what + Spelling.didYouMean(typed, Names.all(type))
                    + " (one of: " + String.join(", ", Names.all(type)) + ")");
        }
        return constant;
    }

    /** For a module with nothing to check, where what was not read counts as a warning. */
    public boolean failsOnUnread() {
        Severity severity = severities.getOrDefault(Check.UNREAD, Severity.WARNING);
        return failOn != FailOn.NEVER
                && (severity == Severity.ERROR || (severity == Severity.WARNING && failOn == FailOn.WARNING));
    }

    public boolean failsBuild(CheckResult result) {
        return !result.passed() && failOn != FailOn.NEVER;
    }
}
