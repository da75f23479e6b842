package dev.commonground.report;

import dev.commonground.check.CheckResult;
import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.diagnostic.Wording;
import dev.commonground.explain.DecisionTrees;
import dev.commonground.explain.MergeEffect;
import dev.commonground.explain.TeamInfluence;
import dev.commonground.text.Phrases;
import java.util.ArrayList;
import java.util.List;

/** The values for the templates that show rules: as trees, by team, and before and after the merge. */
final class HtmlRules {
    private static final int MOST_RULES = 500;
    private static final int MOST_ENTRIES = 8;
    private static final int LONGEST_DESCRIPTION = 500;
    private static final int MOST_OPEN = 6;
    private static final int TONES = 6;
    private static final int SHADES = 4;

    private HtmlRules() {}

    static PageModel decisions(DecisionTrees.Forest forest) {
        List<PageModel> trees = new ArrayList<>();
        for (DecisionTrees.Tree tree : forest.trees()) {
            trees.add(new PageModel()
                    .with("isOpen", trees.size() < MOST_OPEN)
                    .with("attribute", tree.attribute())
                    .with("description", tree.description())
                    .with("size", Phrases.count(tree.rules(), "rule"))
                    .with("branches", Lists.map(tree.roots(), HtmlRules::branch))
                    .with("cut", PageModel.cut(tree.drawn(), tree.rules(), "rule")));
        }
        return new PageModel()
                .with("trees", trees)
                .with("cut", PageModel.cut(trees.size(), forest.decisions(), "decision"));
    }

    private static PageModel branch(DecisionTrees.Branch branch) {
        int notDrawn = branch.all() - branch.exceptions().size();
        return PageModel.of(branch.rule())
                .with("tone", branch.value() % TONES)
                .with("notDrawn", notDrawn == 0 ? "" : Phrases.count(notDrawn, "exception"))
                .with("branches", Lists.map(branch.exceptions(), HtmlRules::branch));
    }

    static PageModel influence(TeamInfluence influence) {
        List<String> teams = influence.teams();
        int most = influence.highestCount();
        return new PageModel()
                .with("hasSome", !teams.isEmpty())
                .with("cut", PageModel.cut(teams.size(), influence.involved(), "team"))
                .with(
                        "rows",
                        Lists.map(
                                teams,
                                winner -> new PageModel()
                                        .with("team", winner)
                                        .with(
                                                "cells",
                                                Lists.map(
                                                        teams, loser -> cell(influence.count(winner, loser), most)))));
    }

    private static PageModel cell(int count, int most) {
        return new PageModel()
                .with("shade", ((long) count * SHADES + most - 1) / most)
                .with("count", count == 0 ? "" : Phrases.number(count));
    }

    static PageModel rules(CheckResult result) {
        boolean areRead = result.findings().stream()
                .noneMatch(finding -> finding.check().isFixed() && InputChecks.ALL.contains(finding.check()));
        return new PageModel()
                .with("areRead", areRead)
                .withFirst("rows", MergeEffect.all(result), MOST_RULES, "rule", HtmlRules::row);
    }

    private static PageModel row(MergeEffect effect) {
        boolean isDropped = effect.kind().isDropped();
        return PageModel.of(effect.written())
                .with(
                        "description",
                        Phrases.shortened(
                                effect.description().replace('\t', ' ').replace('\n', ' '), LONGEST_DESCRIPTION))
                .with("whyDropped", isDropped ? ExplanationText.whyDropped(effect) : "")
                .with("outranking", isDropped ? "" : Phrases.names(effect.others()))
                .with("isUnchanged", effect.kind() == MergeEffect.Kind.UNCHANGED)
                .with("isNarrowed", effect.kind() == MergeEffect.Kind.NARROWED)
                .withFirst("parts", effect.parts(), MOST_ENTRIES, "part", HtmlRules::part);
    }

    private static PageModel part(MergeEffect.Part part) {
        List<PageModel> entries = new ArrayList<>();
        for (int i = 0; i < Math.min(MOST_ENTRIES, part.by().size()); i++) {
            entries.add(new PageModel()
                    .with("conditions", Wording.allOf(part.applies().unless().get(i)))
                    .with("by", part.by().get(i)));
        }
        return new PageModel()
                .with("when", Wording.when(part.applies().conditions()))
                .with("entries", entries)
                .with("cut", PageModel.cut(MOST_ENTRIES, part.by().size(), "exception"));
    }
}
