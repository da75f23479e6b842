package dev.commonground.export;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.Mapped;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Precedence;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import dev.commonground.policy.WholeRules;
import dev.commonground.source.Term;
import dev.commonground.source.TermData;
import dev.commonground.text.Names;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The content of a merged policy in format 2, as the maps and lists that its YAML and its JSON both write. */
final class FormatTwo {
    static final int VERSION = 2;

    private FormatTwo() {}

    /** The rules are made as they are asked for. */
    static Map<String, Object> of(MergedRules merged) {
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("format", VERSION);
        document.put("strategy", Names.of(merged.strategy()));
        Map<String, Object> attributes = new LinkedHashMap<>();
        Map<String, Object> descriptions = new LinkedHashMap<>();
        merged.vocabulary()
                .declared()
                .forEach(attribute ->
                        attributes.put(attribute.name(), attribute.declaration().toData()));
        merged.vocabulary()
                .described()
                .forEach(attribute -> descriptions.put(attribute.name(), attribute.description()));
        document.put("attributes", attributes);
        if (!descriptions.isEmpty()) {
            document.put("descriptions", descriptions);
        }
        document.put("exclusive", Mapped.list(merged.vocabulary().groups(), group -> TermData.of(group.written())));
        WholeRules whole = merged.whole();
        List<WholeRules.Whole> rules = whole.of(merged.rules());
        document.put("rules", Mapped.list(rules, FormatTwo::rule));
        List<Map<String, Object>> dropped = dropped(merged, whole);
        document.put("dropped", dropped);
        document.put("end", Map.of("items", rules.size() + dropped.size()));
        return document;
    }

    private static List<Map<String, Object>> dropped(MergedRules merged, WholeRules whole) {
        Map<Rule.Key, MergedRules.Dropped> reasons = new HashMap<>();
        merged.dropped().forEach(dropped -> reasons.put(dropped.rule().key(), dropped));
        return Mapped.list(whole.of(merged.droppedRules()), rule -> {
            MergedRules.Dropped dropped = requireNonNull(reasons.get(rule.rule().key()));
            Map<String, Object> item = rule(rule);
            item.put("reason", Names.of(dropped.reason()));
            item.put("by", dropped.by());
            return item;
        });
    }

    private static Map<String, Object> rule(WholeRules.Whole whole) {
        Rule rule = whole.rule();
        RuleHeader header = rule.header();
        Map<String, Object> item = new LinkedHashMap<>();
        item.put("id", rule.id());
        item.put("team", header.team());
        if (!header.description().isEmpty()) {
            item.put("description", header.description());
        }
        putConditions(item, whole.when());
        if (!whole.unless().isEmpty()) {
            item.put("unless", Mapped.list(whole.unless(), FormatTwo::entry));
        }
        item.put(
                "then",
                Map.of(
                        rule.then().attribute().name(),
                        TermData.of(rule.then().asFact().constraint())));
        if (rule.isFinal()) {
            item.put("final", true);
        }
        RuleHeader.Row row = header.row();
        if (row != null) {
            item.put("table", row.table());
        }
        RuleHeader.Rank rank = header.rank();
        if (rank != null) {
            item.put("list", rank.list());
            item.put("rank", rank.position());
        }
        if (Precedence.concerns(rule) && !header.yields().isEmpty()) {
            item.put("yieldsTo", Mapped.list(header.yields(), RuleHeader.Yield::text));
        }
        if (!rule.sharedWith().isEmpty()) {
            item.put("sharedWith", rule.sharedWith());
        }
        item.put("source", rule.place().brief());
        return item;
    }

    private static Map<String, Object> entry(WholeRules.Entry entry) {
        Map<String, Object> item = new LinkedHashMap<>();
        putConditions(item, entry.when());
        item.put("by", entry.by());
        return item;
    }

    private static void putConditions(Map<String, Object> item, List<Term> conditions) {
        item.put("when", TermData.of(conditions));
        List<Object> except = TermData.unlessOf(conditions);
        if (!except.isEmpty()) {
            item.put("except", except);
        }
    }
}
