package dev.commonground.bind;

import dev.commonground.policy.Attribute;
import dev.commonground.policy.Authorship;
import dev.commonground.policy.Vocabulary;
import dev.commonground.source.Declaration;
import dev.commonground.source.ParsedFile;
import dev.commonground.source.SourceFile;
import dev.commonground.source.Terms;
import dev.commonground.source.WrittenTable;
import dev.commonground.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Works out from the folders, and from the bundles, which team is behind each declaration and group. */
final class AuthorshipBinder {
    private final Vocabulary vocabulary;
    private final TeamsAndIds directory;

    /** By artifact and folded name, the folder or top-level file that is named after a team. */
    private final Map<List<String>, String> homes = new HashMap<>();

    /** The folded names of the attributes that tables declare. */
    private final Set<String> inTables = new HashSet<>();

    private final Authorship authorship = new Authorship(new HashMap<>(), new ArrayList<>(), new LinkedHashMap<>());

    private AuthorshipBinder(Vocabulary vocabulary, TeamsAndIds directory) {
        this.vocabulary = vocabulary;
        this.directory = directory;
    }

    static Authorship bind(List<FileBinding> files, Vocabulary vocabulary, TeamsAndIds directory) {
        AuthorshipBinder binder = new AuthorshipBinder(vocabulary, directory);
        for (FileBinding file : files) {
            SourceFile source = file.problems().source();
            binder.homes.putIfAbsent(
                    List.of(source.artifact(), Names.fold(source.defaultTeam())),
                    source.isInFolder() ? source.defaultTeam() + "/" : source.ownerPath());
            file.tables().stream()
                    .filter(WrittenTable::declares)
                    .forEach(table ->
                            table.columns().forEach(column -> binder.inTables.add(Names.fold(column.attribute()))));
        }
        for (FileBinding file : files) {
            for (ParsedFile.Document document : file.content().documents()) {
                binder.add(document, file.problems().source());
            }
        }
        return binder.authorship;
    }

    private void add(ParsedFile.Document document, SourceFile source) {
        String team = directory.teamOf(document);
        String home = homes.get(List.of(source.artifact(), Names.fold(team)));
        if (home != null
                && source.isInFolder()
                && !Names.fold(source.defaultTeam()).equals(Names.fold(team))) {
            authorship
                    .borrowings()
                    .computeIfAbsent(source, unused -> new ArrayList<>())
                    .add(new Authorship.Borrowing(
                            document.place(),
                            team,
                            source.defaultTeam(),
                            directory.isFromAnotherSource(source.defaultTeam(), source),
                            home));
        }
        String accountable = authorship.of(source, team).team();
        Authorship.Author author = new Authorship.Author(
                accountable, source.artifact(), directory.isFromAnotherSource(accountable, source));
        for (Declaration declaration : document.declarations()) {
            if (needsItsAuthors(declaration)) {
                authorship
                        .declarations()
                        .computeIfAbsent(Names.fold(declaration.name()), unused -> new ArrayList<>())
                        .add(new Authorship.Declared(author, declaration.place()));
            }
        }
        for (Terms group : document.groups()) {
            for (int position = 0; position < group.size(); position++) {
                Attribute attribute = vocabulary.find(group.get(position).key());
                if (attribute != null) {
                    authorship.ties().add(new Authorship.Tie(attribute, author, group.namePlace(position, source)));
                }
            }
        }
    }

    private boolean needsItsAuthors(Declaration declaration) {
        Attribute grouped = vocabulary.groups().isEmpty() ? null : vocabulary.find(declaration.name());
        return !declaration.contract().isNone()
                || (!inTables.isEmpty() && inTables.contains(Names.fold(declaration.name())))
                || (grouped != null && grouped.parts().stream().anyMatch(part -> vocabulary.isTied(part.index())));
    }
}
