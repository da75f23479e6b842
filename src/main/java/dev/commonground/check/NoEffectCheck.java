package dev.commonground.check;

import static dev.commonground.check.FindingParts.ids;
import static dev.commonground.check.FindingParts.say;

import dev.commonground.analysis.Analysis;
import dev.commonground.analysis.Completeness;
import dev.commonground.analysis.OrderedLists;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Fix;
import dev.commonground.diagnostic.Severity;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Rule;
import dev.commonground.source.Declaration;
import dev.commonground.source.Place;
import dev.commonground.value.Types;
import java.util.List;

/** Keys that are accepted, and mean nothing where they stand. */
public final class NoEffectCheck extends Check {
    public static final CheckType TYPE = new CheckType(
            "no-effect",
            Severity.NOTE,
            CheckType.Leeway.SEVERITY,
            "A key such as `wins` or `required` has no effect where it stands.",
            "Remove the key, or move it to where it does what was meant.");

    NoEffectCheck() {
        super(TYPE, Stage.MERGED_POLICY);
    }

    @Override
    void run(Analysis analysis, Findings findings) {
        for (Attribute attribute : analysis.policy().vocabulary().declared()) {
            if (attribute.declaration().contract().isInput()) {
                checkInput(attribute, findings);
            }
        }
        for (Place wins : analysis.policy().winsWithoutRules()) {
            findings.add(
                    Finding.of(
                                    TYPE,
                                    wins,
                                    "`wins` has no effect here, since it orders only the `rules` beside it, and there are none")
                            .fix(
                                    "for a table, move `wins` into its entry of `tables`; for other files, into each of them. That changes which of their rules win. Otherwise remove it."));
        }
        for (OrderedLists.Unordered list : analysis.unorderedLists()) {
            checkList(list, findings);
        }
    }

    private static void checkInput(Attribute input, Findings findings) {
        Declaration declaration = input.declaration();
        if (Completeness.isRequired(input)) {
            findings.add(
                    Finding.of(TYPE, declaration.place(), say("`required` has no effect on the input `{}`", input))
                            .detail(
                                    "It asks that rules decide an attribute. Callers may still leave this one out, and the rules that test it then wait.")
                            .fix(
                                    "remove `required`. To be sure of an answer once all facts are given, put it on the decisions."));
        }
        if (declaration.order().wins() != null) {
            findings.addHarmless(Finding.of(
                            TYPE,
                            declaration.place(),
                            say("`wins` has no effect on the input `{}`, which no rule concludes", input))
                    .fix(declaration.type() == Types.LIST ? "write `ordered: true` in its place." : "remove `wins`."));
        }
    }

    private static void checkList(OrderedLists.Unordered list, Findings findings) {
        List<Rule> adding = list.addingUp();
        if (adding.isEmpty()) {
            findings.addHarmless(
                    Finding.of(
                                    TYPE,
                                    list.place(),
                                    "`wins` has no effect here, since none of these rules gives way to another of them")
                            .fix(
                                    "nothing, if it is there for later rules. To be told if two come to overlap, write `wins: none`."));
            return;
        }
        Attribute set = adding.get(0).then().attribute();
        Finding finding = Finding.of(
                        TYPE,
                        list.place(),
                        say("`wins` has no effect on the set `{}`: the members of all rules that apply add up", set))
                .sides(Rule.quoted(adding))
                .detail(say("Where {} both apply, the set gets the members of both.", ids(adding)))
                .fix(
                        Fix.of(say(
                                        "to have the winner replace a member, let it oppose that one too: `{}: {has: [...], hasNone: [...]}`.",
                                        set))
                                .and(
                                        list.ordersOthers()
                                                ? List.of()
                                                : List.of(
                                                        say(
                                                                "If members should add up, remove `wins`, which changes no decision."))));
        if (list.ordersOthers()) {
            findings.addHarmless(finding);
        } else {
            findings.add(finding);
        }
    }
}
