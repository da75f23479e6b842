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
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How a run judges the policies, and which further reports it writes. Immutable: each {@code with} method takes a setting as users write
 * it, and returns a changed copy.
 */
public final class RunOptions implements Cloneable {
    public static final int DEFAULT_SOLVER_BUDGET = 100_000;

    /** The least that fails a build. */
    private enum FailOn {
        ERROR,
        WARNING,
        NEVER
    }

    Strategy strategy = Strategy.COMPLETE;
    Map<CheckType, Severity> severities = Map.of();
    int solverBudget = DEFAULT_SOLVER_BUDGET;
    Set<ReportFormat> reports = Set.of();
    String category = "";
    boolean isStrict;
    Baseline baseline = Baseline.NONE;

    @Nullable
    Path baselineToWrite;

    private FailOn failOn = FailOn.ERROR;

    private RunOptions() {}

    public static RunOptions defaults() {
        return new RunOptions();
    }

    private RunOptions with(Consumer<RunOptions> change) {
        try {
            RunOptions copy = (RunOptions) clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    public RunOptions withStrategy(String word) {
        return with(copy -> copy.strategy = choice(Strategy.class, "strategy", word));
    }

    public RunOptions withFailOn(String word) {
        return with(copy -> copy.failOn = choice(FailOn.class, "value of failOn", word));
    }

    public RunOptions withSolverBudget(int budget) {
        if (budget < 1) {
            throw new UsageException("`solverBudget` must be at least 1, not " + budget);
        }
        return with(copy -> copy.solverBudget = budget);
    }

    public RunOptions withSolverBudget(String digits) {
        if (!digits.strip().matches("[-+]?[0-9]{1,18}")) {
            throw new UsageException("`solverBudget` takes a whole number, not `" + digits + "`");
        }
        return withSolverBudget((int) Math.max(0, Math.min(Integer.MAX_VALUE, Long.parseLong(digits.strip()))));
    }

    /** Sets the category, which tells this run's SARIF from that of other runs on the same commit. */
    public RunOptions withCategory(String name) {
        return with(copy -> copy.category = name);
    }

    public RunOptions withStrict(boolean strict) {
        return with(copy -> copy.isStrict = strict);
    }

    public RunOptions withBaseline(Baseline known) {
        return with(copy -> copy.baseline = known);
    }

    /** Sets the baseline to read and the one to write; either may be null. If one is written, the other is not read. */
    public RunOptions withBaseline(@Nullable Path toRead, @Nullable Path toWrite, PolicySources sources) {
        if (toWrite != null) {
            return withBaseline(Baseline.RECORDING).with(copy -> copy.baselineToWrite = toWrite);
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
        return with(copy -> copy.reports = formats);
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
        Map<CheckType, Severity> levels = new HashMap<>(severities);
        levels.put(check, severity);
        return with(copy -> copy.severities = levels);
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

    boolean neverFails() {
        return failOn == FailOn.NEVER;
    }
}
