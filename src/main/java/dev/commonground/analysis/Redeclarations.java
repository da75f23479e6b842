package dev.commonground.analysis;

import dev.commonground.collect.Lazy;
import dev.commonground.logic.eval.RuleSet;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Authorship;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Table;
import dev.commonground.source.Constraint;
import dev.commonground.source.Declaration;
import dev.commonground.source.RangeText;
import dev.commonground.source.SourceFile;
import dev.commonground.source.WrittenTable;
import dev.commonground.text.Names;
import dev.commonground.value.Types;
import dev.commonground.value.ValueType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the columns of tables whose attribute another team declares with further keys, or with fewer values. */
public final class Redeclarations {
    /** One such column. The change says what the other declaration does, such as "says who may decide it". */
    public record Redeclaration(
            Attribute attribute,
            Table table,
            WrittenTable.Column column,
            Authorship.Author owner,
            Authorship.Declared by,
            String change) {}

    private final Policy policy;
    private final Authorship authorship;

    private final RuleSet rules;
    private final Supplier<List<Promises.Promise>> promises;

    private Redeclarations(Policy policy, RuleSet rules) {
        this.rules = rules;
        this.promises = new Lazy<>(() -> Promises.of(policy));
        this.policy = policy;
        authorship = policy.authorship();
    }

    /** One for each attribute and each team whose table it changes. */
    static List<Redeclaration> find(Policy policy, RuleSet rules) {
        Redeclarations search = new Redeclarations(policy, rules);
        Map<List<Object>, Redeclaration> found = new LinkedHashMap<>();
        for (Table table : policy.tables()) {
            if (table.written().declares()) {
                for (WrittenTable.Column column : table.written().columns()) {
                    Redeclaration one = search.of(table, column);
                    if (one != null) {
                        found.putIfAbsent(List.of(one.attribute(), one.owner()), one);
                    }
                }
            }
        }
        return List.copyOf(found.values());
    }

    private @Nullable Redeclaration of(Table table, WrittenTable.Column column) {
        Attribute attribute = policy.vocabulary().find(column.attribute());
        String change = attribute == null ? null : changeOf(column, attribute);
        if (attribute == null || change == null) {
            return null;
        }
        Authorship.Author owner = authorship.of(table);
        List<Authorship.Declared> declared = authorship.declarationsOf(attribute);
        if (declared.isEmpty()) {
            declared = modelsThatState(attribute);
        }
        // All declarations in policy files agree, so the owner has consented if one of them is its own, or a shared
        // one.
        if (declared.isEmpty() || declared.stream().anyMatch(one -> one.author().is(owner) || isShared(one))) {
            return null;
        }
        // Teams often declare what another team's table only tests. That matters only if some other team has a promise.
        Authorship.Declared first = declared.get(0);
        boolean matters = column.concludes()
                || promises.get().stream().anyMatch(promise -> !promise.author().is(first.author()));
        return matters ? new Redeclaration(attribute, table, column, owner, first, change) : null;
    }

    /** Whether it is in a shared vocabulary: a file at the top of the policy directory, or in a bundle, whose team has no rules. */
    private boolean isShared(Authorship.Declared declared) {
        SourceFile file = declared.place().source();
        return (!file.isInFolder() || file.isInArtifact())
                && policy.rules().stream().noneMatch(rule -> authorship.of(rule).is(declared.author()));
    }

    /** The columns that give an attribute its declaration, if no policy file does. */
    private List<Authorship.Declared> modelsThatState(Attribute attribute) {
        return policy.tables().stream()
                .flatMap(table -> table.written().columns().stream()
                        .filter(column -> Names.fold(column.attribute()).equals(Names.fold(attribute.name()))
                                && column.type() != null
                                && changeOf(column, attribute) == null)
                        .map(column -> new Authorship.Declared(authorship.of(table), column.place())))
                .toList();
    }

    private @Nullable String changeOf(WrittenTable.Column column, Attribute attribute) {
        Declaration declared = attribute.declaration();
        Declaration.Contract contract = declared.contract();
        if (contract.isGuarded()) {
            return "says who may decide it, or put it in a group";
        } else if (declared.order().wins() != null && column.concludes()) {
            return "says which value wins";
        } else if (Objects.equals(contract.isRequired(), false) && column.concludes()) {
            return "says that it needs no answer";
        }
        return !rules.isDerived(attribute.index()) && hasFewerValues(column, declared) ? "allows fewer values" : null;
    }

    private static boolean hasFewerValues(WrittenTable.Column column, Declaration declared) {
        if (column.type() == null && declared.place().source().part() != null) {
            // Its bounds were inferred from the cells, so they take nothing away.
            return false;
        }
        if (!declared.type().hasOrder()) {
            return column.type() == Types.TEXT && column.values().isEmpty() && declared.type() == Types.LIST;
        }
        ValueType type = declared.type().wider();
        List<Constraint.Range> stated = column.values().stream()
                .map(value -> RangeText.valueOrRange(type, value))
                .toList();
        Set<String> ends =
                stated.stream().flatMap(range -> range.bounds().stream()).collect(Collectors.toSet());
        Declaration.Order order = declared.order();
        return (column.type() == type && declared.type() != type)
                || Stream.of(order.min(), order.max()).filter(Objects::nonNull).anyMatch(end -> !ends.contains(end))
                || (!order.within().isEmpty()
                        && (stated.isEmpty() || !order.within().containsAll(stated)));
    }
}
