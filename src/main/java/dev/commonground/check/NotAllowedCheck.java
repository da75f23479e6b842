package dev.commonground.check;

import static dev.commonground.check.FindingParts.at;
import static dev.commonground.check.FindingParts.say;

import dev.commonground.analysis.Analysis;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Message;
import dev.commonground.diagnostic.Severity;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Authorship;
import dev.commonground.policy.Rule;
import dev.commonground.source.Declaration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Rules and groups that decide an attribute although its {@code input} or {@code decidedBy} forbids their team to. */
public final class NotAllowedCheck extends Check {
    public static final CheckType TYPE = new CheckType(
            "not-allowed",
            Severity.ERROR,
            CheckType.Leeway.NONE,
            "A team concludes an attribute, or puts it in `exclusive`, against its `input` or `decidedBy`.",
            "Remove that conclusion or group, or ask a team that may write it.");

    NotAllowedCheck() {
        super(TYPE, Stage.ANY_MERGE);
    }

    @Override
    void run(Analysis analysis, Findings findings) {
        Authorship authorship = analysis.policy().authorship();
        Set<List<String>> reported = new HashSet<>();
        if (!authorship.declarations().isEmpty()) {
            for (Rule rule : analysis.policy().rules()) {
                Attribute attribute = rule.then().attribute();
                if (!authorship.of(rule).mayConclude(attribute) && reported.add(List.of(rule.id(), attribute.name()))) {
                    findings.refuse(concludes(analysis, rule, authorship.of(rule)));
                }
            }
        }
        for (Authorship.Tie tie : authorship.ties()) {
            if (!authorship.allows(tie)) {
                findings.refuse(ties(tie, authorship.declarersOf(tie.attribute())));
            }
        }
    }

    private static Message because(Attribute attribute) {
        Declaration.Contract contract = attribute.declaration().contract();
        Declaration.Supply supply = attribute.declaration().supply();
        if (!supply.isNone()) {
            return say("which is an input by its `{}`", supply.key());
        }
        return contract.isInput()
                ? say("which is an input")
                : say("which only {} may decide", new Message.Several(contract.decidedBy()));
    }

    private static Finding concludes(Analysis analysis, Rule rule, Authorship.Author author) {
        Attribute attribute = rule.then().attribute();
        Declaration declaration = attribute.declaration();
        Finding.Builder finding = at(
                        rule, TYPE, say("{} concludes `{}`, {}", rule, attribute, because(attribute)), List.of())
                .label(declaration.place(), "the declaration")
                .detail(say("That is declared in {}.", declaration.place().brief()));
        if (!author.team().equals(rule.header().team())) {
            finding.detail(say(
                    "The file says `team: {}`, but lies in the folder of {}, and counts as theirs.",
                    rule.header().team(),
                    author.team()));
        }
        if (declaration.supply().defaultValue() != null) {
            finding.detail(
                    "`default` is for a fact that is not given. The default of a decision is a rule with no `when`.");
        }
        return finding.fix(say(
                declaration.contract().isInput()
                        ? "{}. To derive something, conclude an attribute of your own."
                        : "{}, and ask a team that may decide it to write that rule.",
                Removal.of(rule, analysis).advice()));
    }

    private static Finding ties(Authorship.Tie tie, List<Authorship.Author> declarers) {
        Attribute attribute = tie.attribute();
        Authorship.Author first = declarers.get(0);
        boolean isOne = declarers.stream().allMatch(first::is);
        return Finding.of(
                        TYPE,
                        tie.place(),
                        say(
                                "{} puts `{}`, {}, in a group of `exclusive`",
                                tie.author().shown(),
                                attribute,
                                because(attribute)))
                .label(attribute.declaration().place(), "the declaration")
                .detail("A group rules situations out, so that no check looks at them.")
                .fix(
                        isOne
                                ? say(
                                        "remove the group. If it is true, ask {} to add it beside the declaration, in {}.",
                                        first.shown(),
                                        attribute.declaration().place().brief())
                                : say(
                                        "remove the group, or leave the declaration of `{}` to one team, which may then write it. Now {} declare it.",
                                        attribute,
                                        new Message.Several(declarers.stream()
                                                .map(Authorship.Author::shown)
                                                .toList())));
    }
}
