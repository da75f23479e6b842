package dev.commonground.read.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.MergedPolicy;
import dev.commonground.Outcome;
import dev.commonground.check.CheckResult;
import dev.commonground.check.NeverAppliesCheck;
import dev.commonground.check.OverlapCheck;
import dev.commonground.check.UnansweredCheck;
import dev.commonground.explain.TableView;
import dev.commonground.model.RandomTable;
import dev.commonground.report.ConsoleReport;
import dev.commonground.testing.Policies;
import dev.commonground.testing.Seeds;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Seeded random tables of every hit policy that is merged, against a row-by-row reading. */
class TableModelTest {
    private static final int SEEDS = Seeds.count(700);

    @Test
    void decidesAndFindsWhatTheRowsSay() {
        Map<String, Integer> seen = new TreeMap<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomTable table = new RandomTable(seed, true);
            CheckResult result = Policies.runFiles("t.dmn", table.dmn());
            String story = "seed " + seed + "\n" + table.dmn() + ConsoleReport.text(result);
            MergedPolicy merged = Policies.load(seed % 2 == 0 ? Policies.json(result) : Policies.yaml(result));
            Set<String> answers = new HashSet<>();
            for (RandomTable.Point point : RandomTable.points()) {
                for (String output : table.outputs) {
                    Outcome outcome = merged.decide(point.facts()).get(output);
                    answers.add(table.answer(point, output));
                    assertThat(
                                    outcome.status() == Outcome.Status.DECIDED
                                            ? outcome.value()
                                            : outcome.status().name())
                            .as("%s at %s, %s", output, point, story)
                            .isEqualTo(table.answer(point, output));
                }
            }
            List<String> checks = result.findings().stream()
                    .map(finding -> finding.check().id())
                    .toList();
            assertThat(checks.contains("unanswered")).as(story).isEqualTo(answers.contains(RandomTable.NO_VALUE));
            assertThat(checks.contains("overlap")).as(story).isEqualTo(answers.contains(RandomTable.DISPUTED));
            assertThat(checks.contains("overlap") || checks.contains("hit-policy"))
                    .as(story)
                    .isEqualTo(RandomTable.points().stream().anyMatch(table::breaksHitPolicy));
            assertThat(checks).as(story).doesNotContain("gap", "narrowed", "undecided");
            assertThat(result.tables().get(0).overlapping()).as(story).isEqualTo(table.overlappingRows());
            assertThat(Policies.findings(result, NeverAppliesCheck.TYPE))
                    .as(story)
                    .map(finding -> finding.ruleIds().get(0))
                    .containsExactlyElementsOf(
                            table.deadRows().stream().map(row -> "t/d." + row).toList());
            checks.forEach(check -> seen.merge(check, 1, Integer::sum));
        }
        assertThat(seen).containsKeys("unanswered", "overlap", "hit-policy", "never-applies", "redundant");
    }

    @Test
    void theRowsThatAreOfferedCloseTheGapsAndOverlapNoOther() {
        int closed = 0;
        for (int seed = 0; seed < SEEDS; seed += RandomTable.HIT_POLICIES.size()) {
            RandomTable table = new RandomTable(seed, false);
            CheckResult before = Policies.runFiles("t.dmn", table.dmn());
            List<List<String>> missing = TableView.all(before).get(0).missing();
            StringBuilder rows = new StringBuilder();
            for (List<String> cells : missing) {
                rows.append("<rule>");
                cells.forEach(cell -> rows.append(
                        cell.equals("<value>")
                                ? "<outputEntry><text>10</text></outputEntry>"
                                : "<inputEntry><text>" + cell.replace("<", "&lt;") + "</text></inputEntry>"));
                rows.append("</rule>");
            }
            CheckResult after =
                    Policies.runFiles("t.dmn", table.dmn().replace("</decisionTable>", rows + "</decisionTable>"));
            assertThat(Policies.findings(after, UnansweredCheck.TYPE).isEmpty())
                    .as("seed %d: %s", seed, ConsoleReport.text(after))
                    .isEqualTo(!ConsoleReport.text(before).contains("There may be further cases."));
            assertThat(Policies.findings(after, OverlapCheck.TYPE))
                    .hasSameSizeAs(Policies.findings(before, OverlapCheck.TYPE));
            assertThat(after.tables().get(0).overlapping())
                    .isEqualTo(before.tables().get(0).overlapping());
            closed += missing.size();
        }
        assertThat(closed).isGreaterThan(SEEDS / 20);
    }
}
