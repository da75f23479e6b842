package dev.commonground.bind;

import dev.commonground.policy.RuleHeader;
import dev.commonground.source.ParsedFile;
import dev.commonground.source.Wins;
import org.jspecify.annotations.Nullable;

/** What a rule gets from the document that holds it: its team, its rank under {@code wins}, and its row if that is a table. */
final class DocumentContext {
    final String team;
    final @Nullable TableBinder table;
    private final ParsedFile.Document document;
    private final String list;

    DocumentContext(ParsedFile.Document document, String team) {
        this.document = document;
        this.team = team;
        table = document.table() == null ? null : new TableBinder(document.table(), team);
        list = document.order() == null ? "" : document.order().place().brief();
    }

    RuleHeader.@Nullable Rank rank(int position) {
        if (table != null) {
            return table.rank(position);
        }
        ParsedFile.Order order = document.order();
        if (order == null) {
            return null;
        }
        int rank = order.wins() == Wins.FIRST
                ? position + 1
                : order.wins() == Wins.LAST ? document.rules().size() - position : 1;
        return new RuleHeader.Rank(list, rank, order.place());
    }

    RuleHeader.@Nullable Row row(int position) {
        return table == null ? null : table.row(position);
    }
}
