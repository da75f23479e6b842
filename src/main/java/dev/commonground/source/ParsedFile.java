package dev.commonground.source;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one file says, before any name in it is looked up.
 *
 * @param groups the groups of {@code exclusive}
 * @param losses what could not be read, so that later steps do not report those names as unknown
 */
public record ParsedFile(List<Declaration> declarations, List<Terms> groups, List<Document> documents, Losses losses) {
    /** The version of policy files, bundles and reports. */
    public static final int FORMAT = 1;

    public ParsedFile {
        declarations = List.copyOf(declarations);
        groups = List.copyOf(groups);
        documents = List.copyOf(documents);
    }

    /** The content of a table's file, whose rules are made later. Takes whether reading it failed. */
    public static ParsedFile empty(boolean isLost) {
        return new ParsedFile(List.of(), List.of(), List.of(), new Losses(Set.of(), isLost, isLost));
    }

    /** One team's part of a file. Its place is that of the {@code team} key, if it names its team. Its declarations and groups are also among the file's.
     *
     * @param table the table that it stands for, with a rule for each row; or null
     */
    public record Document(
            String team,
            boolean namesTeam,
            Place place,
            @Nullable Order order,
            List<Declaration> declarations,
            List<Terms> groups,
            List<WrittenRule> rules,
            List<WrittenExample> examples,
            List<WrittenGuarantee> guarantees,
            List<WrittenGate> gates,
            List<WrittenEach> each,
            List<TableEntry> tables,
            @Nullable WrittenTable table) {
        public Document {
            declarations = List.copyOf(declarations);
            groups = List.copyOf(groups);
            rules = List.copyOf(rules);
            examples = List.copyOf(examples);
            guarantees = List.copyOf(guarantees);
            gates = List.copyOf(gates);
            each = List.copyOf(each);
            tables = List.copyOf(tables);
        }
    }

    /** What a document says in {@code wins}, and where. */
    public record Order(Wins wins, Place place) {}

    /** The folded names whose declaration was refused, and whether an unread part of the file may hold more declarations or rules. */
    public record Losses(Set<String> refusedNames, boolean mayHideDeclarations, boolean mayHideRules) {}

    public Stream<WrittenRule> rules() {
        return documents.stream().flatMap(document -> document.rules().stream());
    }

    /** Gates count too, since a gate on inputs alone needs no rule. */
    public boolean hasRules() {
        for (Document document : documents) {
            if (!document.rules().isEmpty() || !document.gates().isEmpty()) {
                return true;
            }
        }
        return false;
    }
}
