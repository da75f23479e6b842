package dev.commonground.bind;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.AlreadyReported;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.diagnostic.Finding;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.DocumentRules;
import dev.commonground.policy.Example;
import dev.commonground.policy.Gate;
import dev.commonground.policy.Guarantee;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import dev.commonground.policy.Table;
import dev.commonground.policy.Vocabulary;
import dev.commonground.read.ReadFile;
import dev.commonground.source.ParsedFile;
import dev.commonground.source.Place;
import dev.commonground.source.SourceFile;
import dev.commonground.source.Term;
import dev.commonground.source.WrittenExample;
import dev.commonground.source.WrittenGate;
import dev.commonground.source.WrittenGuarantee;
import dev.commonground.source.WrittenRule;
import dev.commonground.source.WrittenTable;
import dev.commonground.value.BadValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The one step from the written model to the solved one: it looks up every name, across all files, and numbers it. */
public final class Binder {
    /** The policy and what is wrong with its files. Unless it {@link #isWhole}, the policy has only what could be read. */
    public record Binding(Policy policy, List<Finding> findings) {
        public boolean isWhole() {
            return findings.stream().noneMatch(finding -> finding.check().isFixed());
        }

        /** A copy with an error for each table that can be checked, but not merged. */
        public Binding refusingUnmergeableTables() {

            List<WrittenTable.Obstacle> obstacles = policy.tables().stream()
                    .map(table -> table.written().obstacle())
                    .filter(Objects::nonNull)
                    .toList();
            Set<Place> places =
                    obstacles.stream().map(WrittenTable.Obstacle::place).collect(Collectors.toSet());
            return new Binding(
                            policy,
                            findings.stream()
                                    .filter(finding -> finding.check().isFixed() || !places.contains(finding.place()))
                                    .toList())
                    .with(
                            Lists.map(
                                    obstacles,
                                    obstacle -> Finding.invalid(
                                            obstacle.place(),
                                            "the table cannot be merged: " + obstacle.cause(),
                                            "run `check`, which does look at it. To merge the other tables, name them with `decisions` in an entry of `tables`.")));
        }

        public Binding with(List<Finding> more) {
            return new Binding(
                    policy, Stream.concat(more.stream(), findings.stream()).toList());
        }
    }

    private final Vocabulary vocabulary;
    private final TeamsAndIds directory;
    private final Predicate<String> isExcused;
    private final List<CheckType> checks;
    private final List<Rule> rules = new ArrayList<>();
    private final List<Example> examples = new ArrayList<>();
    private final List<Guarantee> guarantees = new ArrayList<>();
    private final List<Gate> gates = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();
    private final List<Place> winsWithoutRules = new ArrayList<>();
    private final Alternatives alternatives;

    /** All rows of a table share one {@code yieldsTo}, so each entry is resolved, and reported, only once. */
    private final Map<WrittenRule.Reference, Optional<RuleHeader.Yield>> resolved = new HashMap<>();

    private Binder(List<FileBinding> files, List<CheckType> checks) {
        boolean isIncomplete =
                files.stream().anyMatch(file -> file.content().losses().mayHideDeclarations());
        Set<String> refused = new HashSet<>();
        for (FileBinding file : files) {
            refused.addAll(file.content().losses().refusedNames());
        }
        this.isExcused = name -> isIncomplete || refused.contains(name);
        this.vocabulary = VocabularyBinder.join(files, isExcused);
        this.directory = TeamsAndIds.of(files);
        this.checks = checks;
        long count = 0;
        for (FileBinding file : files) {
            for (ParsedFile.Document document : file.content().documents()) {
                count += document.rules().size();
            }
        }
        this.alternatives = new Alternatives(count);
    }

    /** Takes the checks that {@code accept} may name. */
    public static Binding bind(List<ReadFile> read, List<CheckType> checks) {
        List<FileBinding> files = Lists.map(read, FileBinding::of);
        Binder binder = new Binder(files, checks);
        for (FileBinding file : files) {
            binder.bind(file);
        }
        binder.rules.sort(Rule.ORDER);
        binder.guarantees.sort(Comparator.comparing(Guarantee::id));
        return new Binding(
                new Policy(
                        binder.vocabulary,
                        binder.rules,
                        binder.examples,
                        binder.guarantees,
                        binder.documentRules(files),
                        binder.tables,
                        AuthorshipBinder.bind(files, binder.vocabulary, binder.directory),
                        binder.winsWithoutRules,
                        (int) files.stream()
                                .map(file -> file.problems().source().projectPath())
                                .distinct()
                                .count()),
                findingsOf(files));
    }

    /** Checks what can be checked with no vocabulary, and none of the other teams' rules. */
    public static List<Finding> checkForm(List<ReadFile> read, List<CheckType> checks) {
        List<FileBinding> files = Lists.map(read, FileBinding::of);
        VocabularyBinder.join(files, name -> true);
        TeamsAndIds.of(files);
        files.forEach(file -> file.content()
                .rules()
                .forEach(rule -> Acceptances.bind(rule, checks, file.problems(), references -> List.of())));
        files.forEach(file -> file.content().documents().stream()
                .flatMap(document -> document.tables().stream())
                .forEach(entry -> Acceptances.bind(entry.shared(), checks, file.problems(), references -> List.of())));
        return findingsOf(files);
    }

    private static List<Finding> findingsOf(List<FileBinding> files) {
        return files.stream().flatMap(file -> file.problems().all().stream()).toList();
    }

    private void bind(FileBinding file) {
        TermBinder terms = new TermBinder(vocabulary, file.problems(), isExcused);
        ConditionBinder conditions = new ConditionBinder(terms, alternatives);
        AtomBinder atoms = new AtomBinder(terms);
        for (ParsedFile.Document document : file.content().documents()) {
            String team = directory.teamOf(document);
            DocumentContext context = new DocumentContext(document, team);

            if (document.order() != null && document.rules().isEmpty()) {
                winsWithoutRules.add(document.order().place());
            }
            int position = 0;
            for (WrittenRule rule : document.rules()) {
                add(rule, context, position++, conditions, atoms, file.problems());
            }
            if (context.table != null) {
                tables.add(context.table.table(vocabulary));
            }
            for (WrittenGuarantee guarantee : document.guarantees()) {
                guarantees.add(conditions.guarantee(guarantee, team + "/" + guarantee.id(), team));
            }
            for (WrittenGate gate : document.gates()) {
                gates.add(conditions.gate(gate, team + "/" + gate.demand().id(), team));
            }
            for (WrittenExample example : document.examples()) {
                add(example, team, conditions, atoms, file.problems());
            }
        }
    }

    private void add(
            WrittenRule rule,
            DocumentContext context,
            int position,
            ConditionBinder conditions,
            AtomBinder atoms,
            FileProblems problems) {
        int before = problems.count();
        ConditionBinder.Bound when = conditions.bind(rule.when(), rule.unless(), rule.place());
        RuleHeader header = header(rule, context, position, when.form(), problems);
        Conjunction conclusions = atoms.conclusions(rule.then());
        add(header, when, conclusions, problems);
        if (context.table != null) {
            context.table.add(header, when.alternatives(), conclusions);
        }
        problems.attribute(before, rule.id());
    }

    private void add(RuleHeader header, ConditionBinder.Bound when, Conjunction conclusions, FileProblems problems) {
        try {
            if (when.alternatives().size() > 1) {
                alternatives.copy(when.alternatives(), conclusions.size() - 1);
            }
        } catch (BadValue tooMany) {
            problems.refuse(header.place(), tooMany.title(), tooMany.advice());
            return;
        } catch (AlreadyReported reported) {
            return;
        }
        for (int conclusion = 0; conclusion < conclusions.size(); conclusion++) {
            for (int alternative = 0; alternative < when.alternatives().size(); alternative++) {
                rules.add(new Rule(header, when.alternatives().get(alternative), conclusions.get(conclusion)));
            }
        }
    }

    private void add(
            WrittenExample example, String team, ConditionBinder conditions, AtomBinder atoms, FileProblems problems) {
        List<WrittenRule.Reference> violates = example.violates();
        examples.add(new Example(
                team,
                example.description(),
                atoms.facts(example.given()),
                example.document(),
                conditions.expectations(example.expect()),
                violates == null ? null : Lists.map(violates, gate -> directory.resolveGate(gate, team, problems)),
                example.place()));
    }

    private DocumentRules documentRules(List<FileBinding> files) {
        Map<SourceFile, FileProblems> problems = new HashMap<>();
        files.forEach(file -> problems.put(file.problems().source(), file.problems()));
        Function<Place, FileProblems> problemsAt = place -> requireNonNull(problems.get(place.source()));
        EachBinder each = new EachBinder(problemsAt);
        files.forEach(file ->
                file.content().documents().forEach(document -> document.each().forEach(each::add)));
        Attribute anyOf = vocabulary.find(Term.ANY_OF);
        if (anyOf != null && !gates.isEmpty()) {
            // Another team could declare it, and so change what `anyOf: [a, b]` means in a gate.
            Place place = anyOf.declaration().place();
            problemsAt
                    .apply(place)
                    .refuse(place, "a policy with gates cannot have an attribute called `anyOf`", "rename it.");
        }
        gates.sort(Comparator.comparing(Gate::id));
        boolean isIncomplete =
                files.stream().anyMatch(file -> file.content().losses().mayHideDeclarations());
        return new DocumentRules(each.bind(vocabulary, isIncomplete), List.copyOf(gates));
    }

    private RuleHeader header(
            WrittenRule rule, DocumentContext context, int position, RuleHeader.Form form, FileProblems problems) {
        String team = context.team;
        return new RuleHeader(
                team + "/" + rule.id(),
                team,
                rule.description(),
                rule.place(),
                rule.layout(),
                rule.isFinal(),
                resolve(rule.yields(), team, problems),
                rule.accepts().isEmpty()
                        ? List.of()
                        : Acceptances.bind(rule, checks, problems, with -> resolve(with, team, problems)),
                form,
                context.rank(position),
                context.row(position));
    }

    private List<RuleHeader.Yield> resolve(List<WrittenRule.Reference> references, String team, FileProblems problems) {

        return references.stream()
                .flatMap(reference -> resolved
                        .computeIfAbsent(
                                reference, unused -> Optional.ofNullable(directory.resolve(reference, team, problems)))
                        .stream())
                .toList();
    }
}
