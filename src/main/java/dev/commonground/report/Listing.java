package dev.commonground.report;

import dev.commonground.check.CheckResult;
import dev.commonground.check.Checks;
import dev.commonground.check.Verdict;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import java.util.List;
import java.util.function.Predicate;

/**
 * Findings as the formats for CI need them, whether they are about policies or about documents.
 *
 * @param checks all that could have found something
 * @param total how many findings there are, listed or not
 * @param whyNotRun why the checks that found nothing did not run; empty if they did
 */
record Listing(List<CheckType> checks, List<Finding> findings, long total, Predicate<Finding> fails, String whyNotRun) {
    static Listing of(CheckResult result) {
        return new Listing(
                Checks.TYPES,
                result.findings(),
                result.totals().findings(),
                result::fails,
                result.verdict() == Verdict.REFUSED ? "the rules were refused" : "");
    }
}
