package dev.commonground.yaml;

import dev.commonground.collect.Workers;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Example;
import dev.commonground.policy.Finding;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import dev.commonground.policy.Vocabulary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Reads policy files, and reports all that is wrong with all of them. */
public final class PolicyReader {
    /** The policy is only what could be read, unless it is whole. */
    public record Reading(Policy policy, List<Finding> findings) {
        public boolean isWhole() {
            return findings.stream().noneMatch(finding -> finding.check().isFixed());
        }
    }

    private final Vocabulary vocabulary;
    private final TeamsAndIds directory;
    private final Predicate<String> isExcused;

    private PolicyReader(List<Draft> drafts) {
        boolean isIncomplete = drafts.stream().anyMatch(draft -> draft.mayHideDeclarations);
        Set<String> refused = new HashSet<>();
        drafts.forEach(draft -> refused.addAll(draft.refusedNames));
        isExcused = name -> isIncomplete || refused.contains(name);
        vocabulary = VocabularyBinder.join(drafts, isExcused);
        directory = TeamsAndIds.of(drafts);
    }

    public static Reading read(List<InputFile> files) {
        List<Draft> drafts = drafts(files);
        PolicyReader reader = new PolicyReader(drafts);
        List<Rule> rules = new ArrayList<>();
        List<Example> examples = new ArrayList<>();
        drafts.forEach(draft -> reader.bind(draft, rules, examples));
        rules.sort(Rule.ORDER);
        return new Reading(new Policy(reader.vocabulary, rules, examples, files.size()), findingsOf(drafts));
    }

    /** Checks what can be checked with no vocabulary, and none of the other teams' rules. */
    public static List<Finding> checkForm(List<InputFile> files) {
        List<Draft> drafts = drafts(files);
        VocabularyBinder.join(drafts, name -> true);
        TeamsAndIds.of(drafts);
        return findingsOf(drafts);
    }

    /** Whether the files may hold rules, or groups of {@code exclusive}: more than names and examples. */
    public static boolean holdRules(List<InputFile> files) {
        return drafts(files).stream()
                .anyMatch(draft -> draft.mayHideRules
                        || !draft.groups.isEmpty()
                        || draft.documents.stream()
                                .anyMatch(document -> !document.rules().isEmpty()));
    }

    private static List<Draft> drafts(List<InputFile> files) {
        Draft[] drafts = new Draft[files.size()];
        RecentTerms recent = new RecentTerms();
        List<Runnable> jobs = new ArrayList<>();
        for (int i = 0; i < drafts.length; i++) {
            int position = i;
            jobs.add(() -> drafts[position] = DraftReader.read(files.get(position), recent));
        }
        Workers.runAlike(jobs);
        return List.of(drafts);
    }

    private static List<Finding> findingsOf(List<Draft> drafts) {
        return drafts.stream().flatMap(draft -> draft.problems.all().stream()).toList();
    }

    private void bind(Draft draft, List<Rule> rules, List<Example> examples) {
        TermBinder binder = new TermBinder(vocabulary, draft.problems, isExcused);
        for (Draft.Document document : draft.documents) {
            String team = directory.teamOf(document);
            for (Draft.RuleItem item : document.rules()) {
                int before = draft.problems.count();
                RuleHeader origin = new RuleHeader(
                        team + "/" + item.id(),
                        team,
                        item.description(),
                        item.place(),
                        item.isInBraces(),
                        item.isFinal(),
                        yields(item, team, draft.problems),
                        item.accepts());
                Conjunction when = binder.conditions(item.when());
                for (Condition conclusion : binder.atoms(item.then(), "then")) {
                    rules.add(new Rule(origin, when, conclusion));
                }
                draft.problems.attribute(before, item.id());
            }
            for (Draft.ExampleItem item : document.examples()) {
                examples.add(new Example(
                        team,
                        item.description(),
                        binder.atoms(item.given(), "given"),
                        binder.conditions(item.expect()),
                        item.place()));
            }
        }
    }

    private List<RuleHeader.Yield> yields(Draft.RuleItem item, String team, FileProblems problems) {
        if (item.yields().isEmpty()) {
            return List.of();
        }
        return item.yields().stream()
                .map(reference -> directory.resolve(reference, team, problems))
                .filter(Objects::nonNull)
                .toList();
    }
}
