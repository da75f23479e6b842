package dev.commonground.export;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.Lists;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Precedence;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import dev.commonground.policy.Vocabulary;
import dev.commonground.policy.WholeRules;
import dev.commonground.source.Term;
import dev.commonground.source.TermData;
import dev.commonground.text.Names;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a merged policy holds, in either format. Its YAML and its JSON both follow this. */
final class MergedDocument {
    private final MergedFormat format;
    private final MergedSyntax out;

    /** Null for a plain policy, whose rules are whole already. */
    private final @Nullable WholeRules whole;

    private int items;

    private MergedDocument(MergedRules merged, MergedFormat format, MergedSyntax out) {
        this.format = format;
        this.out = out;
        this.whole = merged.isPlain() ? null : merged.whole();
    }

    static void write(MergedRules merged, MergedFormat format, MergedSyntax out) throws IOException {
        MergedDocument document = new MergedDocument(merged, format, out);
        out.key(MergedKey.FORMAT).data(format.version());
        out.key(MergedKey.STRATEGY).text(Names.of(merged.strategy()));
        document.vocabulary(merged.vocabulary());
        document.rules(merged.rules());
        document.dropped(merged);
        if (format == MergedFormat.TWO) {
            out.key(MergedKey.END).data(Map.of("items", document.items));
        }
        out.finish();
    }

    private void vocabulary(Vocabulary vocabulary) throws IOException {
        out.key(MergedKey.ATTRIBUTES).startMap();
        for (Attribute attribute : vocabulary.declared()) {
            out.name(attribute.name()).data(attribute.declaration().toData());
        }
        out.endMap();
        if (!vocabulary.described().isEmpty()) {
            out.key(MergedKey.DESCRIPTIONS).startMap();
            for (Attribute attribute : vocabulary.described()) {
                out.name(attribute.name()).text(attribute.description());
            }
            out.endMap();
        }
        out.key(MergedKey.EXCLUSIVE).startList();
        for (Conjunction group : vocabulary.groups()) {
            out.item();
            conditions(group);
        }
        out.endList();
    }

    private void rules(List<Rule> rules) throws IOException {
        out.key(MergedKey.RULES).startList();
        if (whole == null) {
            for (Rule rule : rules) {
                startPlain(rule);
                out.endItem();
            }
        } else {
            for (WholeRules.Whole rule : whole.of(rules)) {
                startWhole(rule);
                out.endItem();
            }
        }
        out.endList();
    }

    private void dropped(MergedRules merged) throws IOException {
        out.key(MergedKey.DROPPED).startList();
        if (whole == null) {
            for (MergedRules.Dropped dropped : merged.dropped()) {
                startPlain(dropped.rule());
                endDropped(dropped);
            }
        } else {
            Map<Rule.Key, MergedRules.Dropped> byKey = new HashMap<>();
            merged.dropped().forEach(dropped -> byKey.put(dropped.rule().key(), dropped));
            for (WholeRules.Whole rule : whole.of(merged.droppedRules())) {
                startWhole(rule);
                endDropped(requireNonNull(byKey.get(rule.rule().key())));
            }
        }
        out.endList();
    }

    private void endDropped(MergedRules.Dropped dropped) throws IOException {
        out.key(MergedKey.REASON).text(Names.of(dropped.reason()));
        out.key(MergedKey.BY).data(dropped.by());
        out.endItem();
    }

    private void startPlain(Rule rule) throws IOException {
        beforeConditions(rule.header());
        out.key(MergedKey.WHEN);
        conditions(rule.when());
        if (!rule.unless().isEmpty()) {
            out.key(MergedKey.UNLESS).startList();
            for (Rule.Unless entry : rule.unless()) {
                plainEntry(entry);
            }
            out.endList();
        }
        afterConditions(rule);
    }

    private void plainEntry(Rule.Unless entry) throws IOException {
        out.startItem();
        out.key(MergedKey.WHEN);
        conditions(entry.when());
        out.key(MergedKey.BY).text(entry.by());
        out.endItem();
    }

    private void conditions(Conjunction conditions) throws IOException {
        if (format == MergedFormat.ONE || conditions.areBareValues()) {
            out.listed(conditions);
        } else {
            out.data(TermData.of(conditions.written()));
        }
    }

    private void startWhole(WholeRules.Whole rule) throws IOException {
        beforeConditions(rule.rule().header());
        whenAndExcept(rule.when());
        if (!rule.unless().isEmpty()) {
            out.key(MergedKey.UNLESS).startList();
            for (WholeRules.Entry entry : rule.unless()) {
                out.startItem();
                whenAndExcept(entry.when());
                out.key(MergedKey.BY).text(entry.by());
                out.endItem();
            }
            out.endList();
        }
        afterConditions(rule.rule());
    }

    private void whenAndExcept(List<Term> conditions) throws IOException {
        out.key(MergedKey.WHEN).data(TermData.of(conditions));
        List<Object> except = TermData.unlessOf(conditions);
        if (!except.isEmpty()) {
            out.key(MergedKey.EXCEPT).data(except);
        }
    }

    private void beforeConditions(RuleHeader header) throws IOException {
        items++;
        out.startItem();
        out.key(MergedKey.ID).text(header.id());
        out.key(MergedKey.TEAM).text(header.team());
        if (!header.description().isEmpty()) {
            out.key(MergedKey.DESCRIPTION).text(header.description());
        }
    }

    private void afterConditions(Rule rule) throws IOException {
        conclusion(rule.then());
        if (rule.isFinal()) {
            out.key(MergedKey.FINAL).data(true);
        }
        if (whole != null) {
            standing(rule);
        }
        if (!rule.sharedWith().isEmpty()) {
            out.key(MergedKey.SHARED_WITH).data(rule.sharedWith());
        }
        out.key(MergedKey.SOURCE).place(rule.place());
    }

    private void conclusion(Condition then) throws IOException {
        out.key(MergedKey.THEN);
        if (format == MergedFormat.ONE || then.isBareValue()) {
            out.listed(then);
        } else {
            out.data(Map.of(then.attribute().name(), TermData.of(then.asFact().constraint())));
        }
    }

    /** What a reader needs to tell which rules come before this one. */
    private void standing(Rule rule) throws IOException {
        RuleHeader header = rule.header();
        RuleHeader.Row row = header.row();
        if (row != null) {
            out.key(MergedKey.TABLE).text(row.table());
        }
        RuleHeader.Rank rank = header.rank();
        if (rank != null) {
            out.key(MergedKey.LIST).text(rank.list());
            out.key(MergedKey.RANK).data(rank.position());
        }
        if (Precedence.concerns(rule) && !header.yields().isEmpty()) {
            out.key(MergedKey.YIELDS_TO).data(Lists.map(header.yields(), RuleHeader.Yield::text));
        }
    }
}
