package dev.commonground.bind;

import dev.commonground.policy.Attribute;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.RuleHeader;
import dev.commonground.policy.Table;
import dev.commonground.policy.Vocabulary;
import dev.commonground.source.ParsedFile;
import dev.commonground.source.TableEntry;
import dev.commonground.source.WrittenTable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Collects the rows of one table as they are bound. */
final class TableBinder {
    private final WrittenTable written;
    private final String team;
    private final RuleHeader.Row ordinary;
    private final String list;
    private final List<Table.Row> rows = new ArrayList<>();

    TableBinder(WrittenTable written, String team) {
        this.written = written;
        this.team = team;
        ordinary = new RuleHeader.Row(
                team + "/" + written.wholeId(),
                written.entry() != null,
                written.hidesOutputs() ? RuleHeader.Role.MATCH : RuleHeader.Role.RULE);
        list = team + "/" + written.id();
    }

    RuleHeader.Row row(int position) {
        return written.rows().get(position).isDefault()
                ? new RuleHeader.Row(ordinary.table(), ordinary.isNamed(), RuleHeader.Role.DEFAULT)
                : ordinary;
    }

    RuleHeader.@Nullable Rank rank(int position) {
        TableEntry entry = written.entry();
        ParsedFile.Order order = entry == null ? null : entry.order();
        return written.hitPolicy().isRanked() && !written.hidesOutputs()
                ? new RuleHeader.Rank(
                        list, written.rows().get(position).rank(), order == null ? written.place() : order.place())
                : null;
    }

    void add(RuleHeader header, List<Conjunction> alternatives, Conjunction conclusions) {
        rows.add(new Table.Row(header, alternatives, conclusions));
    }

    Table table(Vocabulary vocabulary) {
        Map<Integer, Attribute> inputs = new TreeMap<>();
        Set<Attribute> outputs = new LinkedHashSet<>();
        for (int at = 0; at < written.columns().size(); at++) {
            WrittenTable.Column column = written.columns().get(at);
            Attribute attribute = vocabulary.find(
                    column.concludes() && written.hidesOutputs() ? written.matchName() : column.attribute());
            if (attribute != null && column.concludes()) {
                outputs.add(attribute);
            } else if (attribute != null) {
                inputs.put(at, attribute);
            }
        }
        return new Table(team + "/" + written.id(), written, rows, inputs, List.copyOf(outputs));
    }
}
