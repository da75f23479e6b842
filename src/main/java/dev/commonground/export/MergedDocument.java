package dev.commonground.export;

import dev.commonground.collect.Lists;
import dev.commonground.collect.Maps;
import dev.commonground.merged.MergedRule;
import dev.commonground.merged.WholePolicy;
import dev.commonground.policy.Expectation;
import dev.commonground.policy.Gate;
import dev.commonground.policy.Guarantee;
import dev.commonground.policy.RuleHeader;
import dev.commonground.source.Constraint;
import dev.commonground.source.Declaration;
import dev.commonground.source.DocumentPath;
import dev.commonground.source.Place;
import dev.commonground.source.Term;
import dev.commonground.source.TermData;
import dev.commonground.text.Names;
import dev.commonground.text.YamlText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The content of a merged policy's file, as maps and lists. The YAML writer and the JSON writer both write this. */
final class MergedDocument {
    private final WholePolicy policy;
    private final MergedFormat format;

    /** A text that YAML needs no quotes for outside of brackets. */
    private record Unquoted(String text) {
        @Override
        public String toString() {
            return text;
        }
    }

    private MergedDocument(WholePolicy policy, MergedFormat format) {
        this.policy = policy;
        this.format = format;
    }

    /** The lists of rules are views, so a large policy is never in memory as maps. */
    static Map<String, Object> of(WholePolicy policy, MergedFormat format) {
        return new MergedDocument(policy, format).document();
    }

    private Map<String, Object> document() {
        Map<String, Object> attributes = new LinkedHashMap<>();
        Map<String, Object> descriptions = new LinkedHashMap<>();
        for (Declaration declaration : policy.declarations()) {
            attributes.put(declaration.name(), declared(declaration));
            putIf(!declaration.description().isEmpty(), descriptions, declaration.name(), declaration.description());
        }
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("format", format.version());
        document.put("strategy", Names.of(policy.strategy()));
        document.put("attributes", attributes);
        putIf(!descriptions.isEmpty(), document, "descriptions", descriptions);
        document.put("exclusive", Lists.map(policy.groups(), this::conditions));
        Map<String, Object> each = new TreeMap<>();
        policy.documents().each().forEach((name, paths) -> each.put(name, DocumentPath.toData(paths)));
        List<Gate> gates = format == MergedFormat.THREE ? policy.documents().gates() : List.of();
        putIf(format == MergedFormat.THREE && !each.isEmpty(), document, "each", each);
        putIf(!gates.isEmpty(), document, "gates", Lists.map(gates, this::gate));
        document.put("rules", Lists.mappedView(policy.rules(), this::rule));
        document.put("dropped", Lists.mappedView(policy.dropped(), this::dropped));
        putIf(
                format != MergedFormat.ONE,
                document,
                "end",
                Map.of("items", policy.rules().size() + policy.dropped().size() + gates.size()));
        return document;
    }

    /** Format 3 keeps {@code decidedBy}, since a document never supplies such an attribute, even if no rule concludes it. */
    private Object declared(Declaration declaration) {
        List<String> teams = declaration.contract().decidedBy();
        return format == MergedFormat.THREE && !teams.isEmpty()
                ? declaration.toDataWith(Map.of("decidedBy", teams))
                : declaration.toData();
    }

    private Map<String, Object> gate(Gate gate) {
        Guarantee demand = gate.demand();
        Map<String, Object> item =
                Maps.withoutEmptyTexts("id", demand.id(), "team", demand.team(), "description", demand.description());
        putConditions(demand.conditions(), item);
        item.put("expect", TermData.of(Lists.map(demand.expect(), Expectation::written)));
        item.put("severity", Names.of(gate.severity()));
        item.put("source", demand.place().brief());
        return item;
    }

    private Map<String, Object> dropped(WholePolicy.Dropped dropped) {
        Map<String, Object> item = rule(dropped.rule());
        item.put("reason", Names.of(dropped.reason()));
        item.put("by", dropped.by());
        return item;
    }

    private Map<String, Object> rule(MergedRule rule) {
        RuleHeader header = rule.header();
        Map<String, Object> item = new LinkedHashMap<>();
        item.put("id", header.id());
        item.put("team", header.team());
        putIf(!header.description().isEmpty(), item, "description", header.description());
        putConditions(rule.when(), item);
        putIf(!rule.exceptions().isEmpty(), item, "unless", Lists.mappedView(rule.exceptions(), this::exception));
        item.put("then", TermData.of(List.of(rule.then())));
        putIf(header.isFinal(), item, "final", true);
        if (header.row() != null) {
            item.put("table", header.row().table());
        }
        if (header.rank() != null) {
            item.put("list", header.rank().list());
            item.put("rank", header.rank().position());
        }
        putIf(
                rule.isRanked() && !header.yields().isEmpty(),
                item,
                "yieldsTo",
                Lists.map(header.yields(), RuleHeader.Yield::text));
        putIf(!rule.sharedWith().isEmpty(), item, "sharedWith", rule.sharedWith());
        Place place = header.place();
        item.put(
                "source",
                format == MergedFormat.ONE && YamlText.isPlain(place.source().label())
                        ? new Unquoted(place.brief())
                        : place.brief());
        return item;
    }

    private Map<String, Object> exception(MergedRule.GivesWay exception) {
        Map<String, Object> entry = new LinkedHashMap<>();
        putConditions(exception.when(), entry);
        entry.put("by", exception.to());
        return entry;
    }

    private void putConditions(List<Term> terms, Map<String, Object> item) {
        item.put("when", conditions(terms));
        List<Object> except = TermData.unlessOf(terms);
        putIf(!except.isEmpty(), item, "except", except);
    }

    private Object conditions(List<Term> terms) {
        return TermData.of(format == MergedFormat.ONE ? Lists.map(terms, this::withoutNot) : terms);
    }

    /** Format 1 has no {@code not}, and lists the values that a condition allows. */
    private Term withoutNot(Term term) {
        if (!term.isNegated()) {
            return term;
        }
        Set<String> barred = Set.copyOf(term.values());
        List<String> allowed = policy.declarationOf(term).values().stream()
                .filter(value -> !barred.contains(value))
                .toList();
        return new Term(term.attribute(), new Constraint.Values(allowed, false));
    }

    private static void putIf(boolean isWanted, Map<String, Object> map, String key, Object value) {
        if (isWanted) {
            map.put(key, value);
        }
    }
}
