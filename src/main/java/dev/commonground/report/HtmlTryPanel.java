package dev.commonground.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.commonground.check.CheckResult;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Wording;
import dev.commonground.explain.TableView;
import dev.commonground.export.JsonOutput;
import dev.commonground.export.MergedJson;
import dev.commonground.source.Term;
import dev.commonground.text.Phrases;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** The values for {@code try.mustache}: the merged policy, which the page's own evaluator decides with. */
final class HtmlTryPanel {
    private static final int MOST_RULES = 2_000;
    private static final int MOST_ATTRIBUTES = 2_000;
    private static final int MOST_MEGABYTES = 1;
    private static final List<String> SCRIPTS =
            List.of("patterns", "types", "values", "rules", "evaluator", "fields", "outcomes", "panel");

    private final CheckResult result;
    private final String policy;
    private final String whyLeftOut;

    HtmlTryPanel(CheckResult result) throws IOException {
        this.result = result;
        boolean hasUnmergedTable = TableView.anyCannotBeMerged(result);
        policy = !result.isMerged() || hasUnmergedTable
                ? ""
                : MergedJson.ifSmall(
                        requireNonNull(result.merged()), MOST_RULES, MOST_ATTRIBUTES, MOST_MEGABYTES << 20);
        whyLeftOut = !policy.isEmpty()
                ? ""
                : hasUnmergedTable
                        ? "a table here can be checked, but not merged."
                        : "the merged policy has more than " + Phrases.count(MOST_RULES, "rule")
                                + " (counting each conclusion and alternative), "
                                + Phrases.count(MOST_ATTRIBUTES, "attribute") + " or " + MOST_MEGABYTES
                                + " MB. The goal explain answers the same questions.";
    }

    /** The template's values, or false if there is no policy to try. */
    Object model() throws IOException {
        if (!hasRules()) {
            return false;
        }
        Map<String, Object> wording = new LinkedHashMap<>();
        if (isShown()) {
            result.writtenRules().forEach(rule -> wording.putIfAbsent(rule.id(), Wording.when(rule.when())));
        }
        return new PageModel()
                .with("whyLeftOut", whyLeftOut)
                .with("policy", policy)
                .with("wording", JsonOutput.line(wording));
    }

    private boolean hasRules() {
        return result.isMerged() && result.totals().rules() > 0;
    }

    private boolean isShown() {
        return hasRules() && !policy.isEmpty();
    }

    String script() {
        return isShown()
                ? SCRIPTS.stream()
                        .map(name -> JarResources.text("try/" + name + ".js"))
                        .collect(Collectors.joining("\n", "\n", ""))
                : "";
    }

    /** The link that loads a finding's situation into the form; empty if there is none. */
    String linkTo(Finding finding) {
        List<Term> situation = finding.situation();
        if (situation == null || !isShown()) {
            return "";
        }
        StringJoiner link = new StringJoiner("&", "#try?", "");
        for (Term fact : situation.stream().filter(given -> !given.isAbsent()).toList()) {
            List<String> values = fact.values().isEmpty() ? List.of("") : fact.values();
            for (String value : values) {
                link.add(URLEncoder.encode(fact.attribute(), UTF_8) + "=" + URLEncoder.encode(value, UTF_8));
            }
        }
        return link.toString();
    }
}
