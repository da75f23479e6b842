package dev.commonground.policy;

import dev.commonground.source.CellWords;
import dev.commonground.source.Constraint;
import dev.commonground.source.HitPolicy;
import dev.commonground.source.QuotedRule;
import dev.commonground.source.Term;
import dev.commonground.source.WrittenTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A table with its names resolved. Its rows are also among the policy's rules.
 *
 * @param id with its team
 * @param rows one for each written row; none if the table could not be read
 * @param inputs the attributes that its columns test, by the position of the column
 * @param outputs those that its rows conclude
 */
public record Table(
        String id, WrittenTable written, List<Row> rows, Map<Integer, Attribute> inputs, List<Attribute> outputs) {

    /** A row, which may conclude nothing. */
    public record Row(RuleHeader header, List<Conjunction> alternatives, Conjunction conclusions) {
        public int rank() {
            RuleHeader.Rank rank = header.rank();
            return rank == null ? 1 : rank.position();
        }

        public boolean leavesOpen(Attribute output) {
            return output.parts().stream().allMatch(part -> conclusions.on(part) == null);
        }

        /** The row as findings show it, with its first conclusion. */
        public QuotedRule quoted() {
            List<Term> then = conclusions.asConclusions();
            return new QuotedRule(
                    header.id(),
                    header.team(),
                    header.place(),
                    header.isFinal(),
                    header.form().conditions().isEmpty()
                            ? alternatives.get(0).written()
                            : header.form().conditions(),
                    then.isEmpty() ? new Term("nothing", new Constraint.Truth(true)) : then.get(0));
        }
    }

    public HitPolicy hitPolicy() {
        return written.hitPolicy();
    }

    /** Whether the ranks of its rows decide between them. */
    public boolean isRanked() {
        return hitPolicy().isRanked() && !written.hidesOutputs();
    }

    /** A row as a rule, for code that looks only at a rule's header and conditions. */
    public Rule ruleOf(Row row) {
        return new Rule(
                row.header(),
                row.alternatives().get(0),
                row.conclusions().isEmpty()
                        ? outputs.get(0).is(0)
                        : row.conclusions().get(0));
    }

    /** The cells of a new row for these conditions, with blanks for its outputs. Null if a condition has no column. */
    public @Nullable List<String> cellsFor(Conjunction region) {
        Map<String, Term> terms = new HashMap<>();
        region.written().forEach(term -> terms.put(term.attribute(), term));
        List<String> cells = new ArrayList<>();
        for (int at = 0; at < written.columns().size(); at++) {
            Attribute input = inputs.get(at);
            Term term = input == null ? null : terms.remove(input.name());
            cells.add(
                    input == null
                            ? "<value>"
                            : term == null
                                    ? "-"
                                    : CellWords.of(
                                            term.constraint(),
                                            input.declaration().type(),
                                            written.format()));
        }
        return terms.isEmpty() ? cells : null;
    }

    /** Whether no row matches anywhere in a region. */
    public boolean lacks(Conjunction region) {
        return rows.stream().flatMap(row -> row.alternatives().stream()).noneMatch(region::isCompatibleWith);
    }

    public String team() {
        return id.substring(0, id.length() - written.id().length() - 1);
    }
}
