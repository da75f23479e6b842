package dev.commonground.bind;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.policy.RuleHeader;
import dev.commonground.source.ParsedFile;
import dev.commonground.source.Place;
import dev.commonground.source.SourceFile;
import dev.commonground.source.TableEntry;
import dev.commonground.source.WrittenGate;
import dev.commonground.source.WrittenGuarantee;
import dev.commonground.source.WrittenRule;
import dev.commonground.source.WrittenTable;
import dev.commonground.text.Names;
import dev.commonground.text.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The teams and rule ids of all files: it refuses repeated ones, and finds what {@code yieldsTo} refers to. */
final class TeamsAndIds {
    private static final int MOST_SUGGESTIONS = 200;

    /** A rule, a table, a guarantee or a gate. */
    private record Listed(String team, String name, Place place) {
        String id() {
            return team + "/" + name;
        }
    }

    private final Map<String, ParsedFile.Document> teams = new TreeMap<>();
    private final Map<String, Listed> rules;
    private final Map<String, Listed> gates = new TreeMap<>();
    private final boolean isIncomplete;
    private int unknown;

    /** Reports repeated ids and teams in the files' problems. */
    static TeamsAndIds of(List<FileBinding> files) {
        return new TeamsAndIds(files);
    }

    private TeamsAndIds(List<FileBinding> files) {
        isIncomplete = files.stream().anyMatch(file -> file.content().losses().mayHideRules());
        int count = 0;
        for (FileBinding file : files) {
            for (ParsedFile.Document document : file.content().documents()) {
                count += document.rules().size();
                if (document.namesTeam()
                        || !document.rules().isEmpty()
                        || !document.tables().isEmpty()
                        || !document.guarantees().isEmpty()
                        || !document.gates().isEmpty()) {
                    teams.merge(
                            Names.fold(document.team()),
                            document,
                            (first, again) -> sameTeam(first, again, file.problems()));
                }
            }
        }
        rules = new HashMap<>(2 * count);
        Map<String, Listed> guarantees = new HashMap<>();
        for (FileBinding file : files) {
            for (ParsedFile.Document document : file.content().documents()) {
                String team = teamOf(document);
                for (WrittenRule rule : document.rules()) {
                    add(new Listed(team, rule.id(), rule.place()), file.problems());
                }
                for (TableEntry entry : document.tables()) {
                    add(new Listed(team, entry.id(), entry.place()), file.problems());
                }
                WrittenTable table = document.table();
                if (table != null && table.entry() == null) {
                    add(new Listed(team, table.id(), table.place()), file.problems());
                }
                for (WrittenGuarantee guarantee : document.guarantees()) {
                    add(new Listed(team, guarantee.id(), guarantee.place()), guarantees, "guarantee", file.problems());
                }
                for (WrittenGate gate : document.gates()) {
                    add(new Listed(team, gate.demand().id(), gate.demand().place()), gates, "gate", file.problems());
                }
            }
        }
    }

    private static ParsedFile.Document sameTeam(
            ParsedFile.Document first, ParsedFile.Document again, FileProblems problems) {
        SourceFile one = first.place().source();
        SourceFile other = again.place().source();
        if (!one.artifact().equals(other.artifact())) {
            problems.refuse(
                    again.place(),
                    "the team `" + again.team() + "` has policies in two sources: " + nameOf(one) + " and "
                            + nameOf(other),
                    "keep a team's files in one source, so that nobody can speak for it. The other is "
                            + first.place().brief() + "; if these are two teams, name each with `team:`.");
            return first;
        }
        boolean firstSpelling = first.namesTeam() != again.namesTeam()
                ? first.namesTeam()
                : first.team().compareTo(again.team()) <= 0;
        return firstSpelling ? first : again;
    }

    private static String nameOf(SourceFile source) {
        return source.isInArtifact() ? source.artifact() : "this project";
    }

    private void add(Listed listed, FileProblems problems) {
        add(listed, rules, "rule", problems);
    }

    private static void add(Listed listed, Map<String, Listed> known, String what, FileProblems problems) {
        Listed earlier = listed.name().isEmpty() ? null : known.putIfAbsent(Names.fold(listed.id()), listed);
        if (earlier != null) {
            problems.add(repeated(listed.id(), what, listed.place(), earlier.place()));
        }
    }

    private static Finding repeated(String id, String what, Place place, Place earlier) {
        return Finding.of(
                        InputChecks.INVALID, place, "the id `" + id + "` is repeated; it is also in " + earlier.brief())
                .label(earlier, "the other " + what)
                .fix("give one of the two " + what + "s another id.");
    }

    /** The name of a document's team, in the one spelling that all of its documents get. */
    String teamOf(ParsedFile.Document document) {
        return teams.getOrDefault(Names.fold(document.team()), document).team();
    }

    /** Whether a team of this name has its rules in another project or bundle than this file. */
    boolean isFromAnotherSource(String team, SourceFile source) {
        ParsedFile.Document known = teams.get(Names.fold(team));
        return known != null && !known.place().source().artifact().equals(source.artifact());
    }

    RuleHeader.@Nullable Yield resolve(WrittenRule.Reference reference, String ownTeam, FileProblems problems) {
        String text = reference.text().replaceAll(" */ *", "/");
        if (text.endsWith("/*")) {
            String name = text.substring(0, text.length() - 2);
            ParsedFile.Document team = teams.get(Names.fold(name));
            if (team == null) {
                report(
                        reference,
                        name,
                        "a team",
                        () -> teams.values().stream().map(ParsedFile.Document::team),
                        problems);
            }
            return team == null ? null : new RuleHeader.Yield(team.team(), true, reference.place());
        }
        List<Listed> found = Stream.of(reference.text(), text)
                .flatMap(id -> Stream.of(ownTeam + "/" + id, id))
                .map(id -> rules.get(Names.fold(id)))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (found.size() > 1) {
            problems.refuse(
                    reference.place(),
                    "`" + text + "` could be " + found.get(0).id() + " or "
                            + found.get(1).id(),
                    "rename one of the two rules.");
        } else if (found.isEmpty()) {
            report(reference, text, "a rule", () -> candidates(text, ownTeam), problems);
        }
        return found.isEmpty() ? null : new RuleHeader.Yield(found.get(0).id(), false, reference.place());
    }

    /** The full id of the gate that an example names. */
    String resolveGate(WrittenRule.Reference reference, String ownTeam, FileProblems problems) {
        Listed gate = gates.getOrDefault(
                Names.fold(ownTeam + "/" + reference.text()), gates.get(Names.fold(reference.text())));
        if (gate == null && !isIncomplete) {
            String hint = Spelling.didYouMeanId(
                    reference.text(), gates.values().stream().map(Listed::id).toList());
            problems.add(Finding.of(
                            InputChecks.UNKNOWN_NAME,
                            reference.place(),
                            "`" + reference.text() + "` is not a gate" + hint)
                    .fix("write `id` for a gate of this team, or `team/id` for another team's."));
        }
        return gate == null ? reference.text() : gate.id();
    }

    private Stream<String> candidates(String typed, String ownTeam) {
        return rules.values().stream()
                .map(listed -> typed.contains("/") || !listed.team().equals(ownTeam) ? listed.id() : listed.name());
    }

    private void report(
            WrittenRule.Reference reference,
            String name,
            String what,
            Supplier<Stream<String>> candidates,
            FileProblems problems) {
        if (isIncomplete) {
            return;
        }
        List<String> known = ++unknown > MOST_SUGGESTIONS
                ? List.of()
                : candidates.get().sorted().toList();
        String hint = Spelling.didYouMeanId(name, known);
        problems.add(Finding.of(InputChecks.UNKNOWN_NAME, reference.place(), "`" + name + "` is not " + what + hint)
                .fix("write `id` for a rule of this team, `team/id` for another team's, or `team/*` for all of them."));
    }
}
