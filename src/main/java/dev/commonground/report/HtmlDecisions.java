package dev.commonground.report;

import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Phrases;
import dev.commonground.policy.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** For each concluded attribute, a tree of its rules: each rule, then its exceptions, then theirs. */
final class HtmlDecisions {
    private static final int MOST_DECISIONS = 40;
    private static final int MOST_RULES = 40;
    private static final int MOST_OPEN = 6;
    private static final int TONES = 6;

    private final Markup html;
    private final Map<Key, List<Rule>> exceptions = new HashMap<>();
    private final Set<Key> placed = new HashSet<>();

    /** A rule, whatever the merge has made of its conditions. */
    private record Key(String id, int conclusion) {
        static Key of(Rule rule) {
            return new Key(rule.id(), rule.then().atom());
        }

        // Written out, because the generated methods are slow to link.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && conclusion == key.conclusion && id.equals(key.id);
        }

        @Override
        public int hashCode() {
            return 31 * id.hashCode() + conclusion;
        }
    }

    private record Branch(Rule rule, List<Branch> exceptions, int all) {}

    private HtmlDecisions(Markup html) {
        this.html = html;
    }

    static void write(CheckResult result, MergedRules merged, Markup html) {
        BitSet concluded = new BitSet();
        BitSet narrowed = new BitSet();
        merged.rules().forEach(rule -> concluded.set(rule.then().attributeIndex()));
        result.narrowings()
                .forEach(narrowing -> narrowed.set(narrowing.before().then().attributeIndex()));
        Map<Integer, List<Rule>> shown = new LinkedHashMap<>();
        IntStream.concat(
                        narrowed.stream().filter(concluded::get),
                        concluded.stream().filter(attribute -> !narrowed.get(attribute)))
                .limit(MOST_DECISIONS)
                .forEach(attribute -> shown.put(attribute, new ArrayList<>()));
        for (Rule rule : result.policy().rules()) {
            List<Rule> rules = shown.get(rule.then().attributeIndex());
            if (rules != null) {
                rules.add(rule);
            }
        }
        html.add(
                "<section id=\"decisions\"><h2>Decisions</h2><p class=\"lead\">Each rule stands back for the rules that branch from it.</p>\n");
        HtmlReport.noteCut(
                shown.size(), concluded.cardinality(), "decision", "Those with exceptions come first.", html);
        HtmlDecisions trees = new HtmlDecisions(html);
        for (MergeResult.Narrowing narrowing : result.narrowings()) {
            if (shown.containsKey(narrowing.before().then().attributeIndex())) {
                trees.exceptions
                        .computeIfAbsent(Key.of(narrowing.before()), key -> new ArrayList<>())
                        .addAll(narrowing.by());
            }
        }
        int position = 0;
        for (List<Rule> rules : shown.values()) {
            trees.decision(rules, position++ < MOST_OPEN);
        }
        html.add("</section>\n");
    }

    private void decision(List<Rule> rules, boolean isOpen) {
        Attribute attribute = rules.get(0).then().attribute();
        html.add(isOpen ? "<details class=\"decision\" open>" : "<details class=\"decision\">");
        html.add(
                "<summary><b>{}</b> <span class=\"place\">{}</span> {}</summary>",
                attribute.name(),
                Phrases.count(rules.size(), "rule"),
                attribute.description());
        html.add(
                "<div class=\"scroll\" tabindex=\"0\" role=\"group\" aria-label=\"Rules for {}\"><ul class=\"tree\">",
                attribute.name());
        placed.clear();
        for (Branch root : forest(rules)) {
            draw(root);
        }
        html.add("</ul></div>");
        HtmlReport.noteCut(
                placed.size() < MOST_RULES ? rules.size() : placed.size(),
                rules.size(),
                "rule",
                "The most general come first.",
                html);
        html.add("</details>\n");
    }

    /** Grown level by level, so that a large tree loses its twigs and not its limbs. */
    private List<Branch> forest(List<Rule> rules) {
        Set<Key> areExceptions = new HashSet<>();
        for (Rule rule : rules) {
            exceptionsOf(rule).forEach(exception -> areExceptions.add(Key.of(exception)));
        }
        List<Branch> roots = new ArrayList<>();
        Deque<Branch> open = new ArrayDeque<>();
        // The second pass places the rules that only yield to each other.
        for (boolean onlyRoots : List.of(true, false)) {
            for (int i = 0; i < rules.size() && placed.size() < MOST_RULES; i++) {
                Key key = Key.of(rules.get(i));
                if (!placed.contains(key) && !(onlyRoots && areExceptions.contains(key))) {
                    roots.add(place(rules.get(i), open));
                    grow(open);
                }
            }
        }
        return roots;
    }

    private void grow(Deque<Branch> open) {
        int budget = 2 * MOST_RULES;
        while (!open.isEmpty()) {
            Branch branch = open.remove();
            List<Rule> below = exceptionsOf(branch.rule());
            for (int i = 0; i < below.size() && placed.size() < MOST_RULES && budget-- > 0; i++) {
                branch.exceptions().add(place(below.get(i), open));
            }
        }
    }

    /** An exception to several rules is drawn beside each, but its own exceptions only once. */
    private Branch place(Rule rule, Deque<Branch> open) {
        Branch branch = new Branch(rule, new ArrayList<>(), exceptionsOf(rule).size());
        if (placed.add(Key.of(rule))) {
            open.add(branch);
        }
        return branch;
    }

    private List<Rule> exceptionsOf(Rule rule) {
        return exceptions.getOrDefault(Key.of(rule), List.of());
    }

    private void draw(Branch branch) {
        Rule rule = branch.rule();
        html.add("<li><div class=\"node tone{}\"><b>{}</b>", rule.then().value(0) % TONES, rule.then());
        html.add(
                "<span>{}</span><small>{}{}</small>",
                Phrases.when(rule.when()),
                rule.id(),
                rule.isFinal() ? " (final)" : "");
        if (branch.exceptions().size() < branch.all()) {
            html.add(
                    "<small>{} not drawn here</small>",
                    Phrases.count(branch.all() - branch.exceptions().size(), "exception"));
        }
        html.add(branch.exceptions().isEmpty() ? "</div>" : "</div><ul>");
        branch.exceptions().forEach(this::draw);
        html.add(branch.exceptions().isEmpty() ? "</li>\n" : "</ul></li>\n");
    }
}
