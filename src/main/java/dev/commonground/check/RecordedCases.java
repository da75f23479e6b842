package dev.commonground.check;

import static dev.commonground.check.FindingParts.facts;

import dev.commonground.analysis.Analysis;
import dev.commonground.bind.StoredConditions;
import dev.commonground.collect.Lazy;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Message;
import dev.commonground.logic.search.CaseSearch;
import dev.commonground.logic.search.NoAnswer;
import dev.commonground.logic.search.SearchAnswer;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import dev.commonground.read.yaml.YamlTerms;
import dev.commonground.source.Terms;
import dev.commonground.text.Phrases;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a baseline that record cases: situations with no answer, and conditions under which a final rule is bypassed. An entry
 * covers only its own cases, so a finding may shrink but may not grow.
 */
final class RecordedCases {
    static final int MOST_CASES = 10_000;

    /**
     * One bypass of a final rule: its finding, what distinguishes it from other bypasses by the same rules, and the conditions under which
     * it works.
     */
    record Bypass(Finding finding, String about, List<Conjunction> alternatives, boolean isAnAcceptedOverlap) {}

    private final BaselineUsage usage;
    private final Analysis analysis;
    private final Map<List<Object>, List<Baseline.Entry>> entries = new HashMap<>();
    private final Supplier<StoredConditions> stored;
    private final Supplier<CaseSearch.Sides> withRules;
    private final Supplier<CaseSearch.Sides> withoutRules;

    RecordedCases(BaselineUsage usage, Analysis analysis) {
        this.usage = usage;
        this.analysis = analysis;
        List<String> texts = new ArrayList<>();
        for (Baseline.Entry entry :
                BaselineUsage.sorted(usage.baseline.entries().keySet())) {
            if (!entry.when().isEmpty()) {
                texts.add(entry.when());
                entries.computeIfAbsent(keyOf(entry), unused -> new ArrayList<>())
                        .add(entry);
            }
        }
        stored = new Lazy<>(() -> {
            Map<String, Terms> parsed = new LinkedHashMap<>();
            texts.forEach(
                    text -> parsed.computeIfAbsent(text, unused -> YamlTerms.parse(text, StoredConditions.SOURCE)));
            return new StoredConditions(parsed, analysis.policy().vocabulary());
        });
        withRules = new Lazy<>(() -> analysis.situationsBeside(stored.get().vocabulary()));
        withoutRules = new Lazy<>(() -> analysis.valuesBeside(stored.get().vocabulary()));
    }

    /**
     * All entries about one attribute's lack of a value share a key, since fixing one cause can leave the same situations unanswered for
     * another cause.
     */
    private static List<Object> keyOf(Baseline.Entry entry) {
        return entry.check().equals(FinalExposedCheck.TYPE.id())
                ? List.of(entry.rules(), entry.about())
                : List.of(entry.about());
    }

    /** Null if the baseline covers all of a finding's unanswered situations; else the finding, with the reason why it is not covered. */
    @Nullable
    Finding unlessCovered(Finding finding, List<NoAnswer> ways) {
        if (usage.isFormatOne()) {
            boolean isCovered = finding.check().equals(UnansweredCheck.TYPE)
                    ? FormatOneEntries.takeUnanswered(finding, usage)
                    : FormatOneEntries.takeGap(finding, ways, usage);
            return isCovered ? null : finding;
        }
        Map<String, List<NoAnswer>> byAttribute = new LinkedHashMap<>();
        ways.forEach(way -> byAttribute
                .computeIfAbsent(way.attribute().name(), unused -> new ArrayList<>())
                .add(way));
        Finding left = null;
        for (Map.Entry<String, List<NoAnswer>> attribute : byAttribute.entrySet()) {
            Finding open = usage.baseline.takesAll()
                    ? record(finding, attribute.getValue())
                    : compare(finding, attribute.getKey(), attribute.getValue());
            left = left == null ? open : left;
        }
        if (left == null) {
            usage.covered.add(finding);
        }
        return left;
    }

    private @Nullable Finding record(Finding finding, List<NoAnswer> ways) {
        List<Baseline.Entry> made = new ArrayList<>();
        for (NoAnswer way : ways) {
            List<Conjunction> regions = analysis.casesWith(way, MOST_CASES);
            if (regions == null) {
                return finding.withDetail("The baseline cannot record this: it has more than "
                        + Phrases.count(MOST_CASES, "case") + ", or the solver gave up on them.");
            }
            Rule rule = way.rule();
            List<String> rules = rule == null ? List.of() : List.of(rule.id());
            regions.forEach(region -> made.add(new Baseline.Entry(
                    finding.check().id(), rules, way.attribute().name(), StoredConditions.write(region))));
        }
        usage.used.addAll(made);
        return null;
    }

    private @Nullable Finding compare(Finding finding, String attribute, List<NoAnswer> ways) {
        List<Baseline.Entry> recorded = entries.getOrDefault(List.of(attribute), List.of());
        if (recorded.isEmpty()) {
            return finding;
        }
        SearchAnswer outside = outside(withRules.get().withoutAnswer(ways), recorded);
        return switch (outside.status()) {
            case NONE -> null;
            case FOUND ->
                finding.withDetail(Message.of(
                        "The baseline covers other cases of `{}`, and not this one: {}",
                        attribute,
                        facts(outside.situation())));
            case UNDECIDED -> finding.withDetail("The solver gave up on whether the baseline covers all of this.");
        };
    }

    private SearchAnswer outside(CaseSearch search, List<Baseline.Entry> recorded) {
        List<Conjunction> cases = new ArrayList<>();
        for (Baseline.Entry entry : recorded) {
            List<Conjunction> own = stored.get().alternativesOf(entry.when());
            cases.addAll(own);
            if (!usage.used.contains(entry) && search.mayMeet(own)) {
                usage.used.add(entry);
            }
        }
        return search.outside(cases);
    }

    /** Null if the baseline covers all bypasses of a final rule; else the finding of the first that it does not cover. */
    @Nullable
    Finding unlessCovered(List<Bypass> ways) {
        Finding first = ways.get(0).finding();
        if (usage.isFormatOne() && !ways.get(0).isAnAcceptedOverlap()) {
            return FormatOneEntries.takeExposure(
                            ways.stream().map(Bypass::finding).toList(), usage)
                    ? null
                    : first;
        }
        // Do not stop at the first: each entry that is still needed must count as used.
        List<Bypass> open = ways.stream()
                .filter(way -> !covers(way.finding(), way.about(), way.alternatives()))
                .toList();
        if (open.isEmpty()) {
            usage.covered.add(first);
        }
        return open.isEmpty() ? null : open.get(0).finding();
    }

    private boolean covers(Finding finding, String about, List<Conjunction> alternatives) {
        List<Baseline.Entry> needed = alternatives.stream()
                .map(when -> new Baseline.Entry(
                        finding.check().id(), finding.ruleIds(), about, StoredConditions.write(when)))
                .toList();
        if (needed.stream().allMatch(usage::knows)) {
            usage.used.addAll(needed);
            return true;
        }
        List<Baseline.Entry> recorded = entries.getOrDefault(keyOf(needed.get(0)), List.of());
        return !recorded.isEmpty()
                && outside(withoutRules.get().holding(alternatives), recorded).status() == SearchAnswer.Status.NONE;
    }
}
