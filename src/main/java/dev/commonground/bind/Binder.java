package dev.commonground.bind;

import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.diagnostic.Finding;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Example;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import dev.commonground.policy.Vocabulary;
import dev.commonground.read.ReadFile;
import dev.commonground.source.ParsedFile;
import dev.commonground.source.WrittenExample;
import dev.commonground.source.WrittenRule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The one step from the written model to the solved one: it looks up every name, across all files, and numbers it. */
public final class Binder {
    /** The policy is only what could be read, unless it is whole. */
    public record Binding(Policy policy, List<Finding> findings) {
        public boolean isWhole() {
            return findings.stream().noneMatch(finding -> finding.check().isFixed());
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

    private Binder(List<ReadFile> files, List<CheckType> checks) {
        boolean isIncomplete =
                files.stream().anyMatch(file -> file.content().losses().mayHideDeclarations());
        Set<String> refused = new HashSet<>();
        files.forEach(file -> refused.addAll(file.content().losses().refusedNames()));
        this.isExcused = name -> isIncomplete || refused.contains(name);
        this.vocabulary = VocabularyBinder.join(files, isExcused);
        this.directory = TeamsAndIds.of(files);
        this.checks = checks;
    }

    /** Takes the checks that {@code accept} may name. */
    public static Binding bind(List<ReadFile> files, List<CheckType> checks) {
        Binder binder = new Binder(files, checks);
        files.forEach(binder::bind);
        binder.rules.sort(Rule.ORDER);
        return new Binding(
                new Policy(binder.vocabulary, binder.rules, binder.examples, files.size(), true), findingsOf(files));
    }

    /** Checks what can be checked with no vocabulary, and none of the other teams' rules. */
    public static List<Finding> checkForm(List<ReadFile> files, List<CheckType> checks) {
        VocabularyBinder.join(files, name -> true);
        TeamsAndIds.of(files);
        files.forEach(file -> file.content().rules().forEach(rule -> Acceptances.bind(rule, checks, file.problems())));
        return findingsOf(files);
    }

    private static List<Finding> findingsOf(List<ReadFile> files) {
        return files.stream().flatMap(file -> file.problems().all().stream()).toList();
    }

    private void bind(ReadFile file) {
        TermBinder terms = new TermBinder(vocabulary, file.problems(), isExcused);
        for (ParsedFile.Document document : file.content().documents()) {
            String team = directory.teamOf(document);
            for (WrittenRule rule : document.rules()) {
                bind(rule, team, terms, file.problems());
            }
            for (WrittenExample example : document.examples()) {
                examples.add(new Example(
                        team,
                        example.description(),
                        terms.atoms(example.given(), "given"),
                        terms.conditions(example.expect()).asList().stream()
                                .map(condition -> new Example.Expectation(
                                        condition.written(), List.of(Conjunction.of(List.of(condition)))))
                                .toList(),
                        example.place()));
            }
        }
    }

    private void bind(WrittenRule rule, String team, TermBinder terms, FileProblems problems) {
        int before = problems.count();
        RuleHeader header = new RuleHeader(
                team + "/" + rule.id(),
                team,
                rule.description(),
                rule.place(),
                rule.layout(),
                rule.isFinal(),
                yields(rule, team, problems),
                Acceptances.bind(rule, checks, problems),
                RuleHeader.Form.PLAIN,
                null);
        Conjunction when = terms.conditions(rule.when());
        for (Condition conclusion : terms.atoms(rule.then(), "then")) {
            rules.add(new Rule(header, when, conclusion));
        }
        problems.attribute(before, rule.id());
    }

    private List<RuleHeader.Yield> yields(WrittenRule rule, String team, FileProblems problems) {
        if (rule.yields().isEmpty()) {
            return List.of();
        }
        return rule.yields().stream()
                .map(reference -> directory.resolve(reference, team, problems))
                .filter(Objects::nonNull)
                .toList();
    }
}
