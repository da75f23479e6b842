package dev.commonground.policy;

import dev.commonground.source.Declaration;
import dev.commonground.source.Place;
import dev.commonground.source.SourceFile;
import dev.commonground.text.Names;
import java.util.List;
import java.util.Map;

/**
 * Which team has written what, judged by the folder or bundle of each file.
 *
 * @param declarations by folded name, the declarations in policy files of each attribute that has a contract, is in a group, or is declared
 *     by a table too
 */
public record Authorship(
        Map<String, List<Declared>> declarations, List<Tie> ties, Map<SourceFile, List<Borrowing>> borrowings) {
    /**
     * A team within this project or one bundle.
     *
     * @param isNamesake whether a team of the same name has its rules in another project or bundle
     */
    public record Author(String team, String artifact, boolean isNamesake) {
        public boolean is(Author other) {
            return artifact.equals(other.artifact) && Names.fold(team).equals(Names.fold(other.team));
        }

        public boolean mayConclude(Attribute attribute) {
            Declaration.Contract contract = attribute.declaration().contract();
            return !contract.isGuarded() || (!isNamesake && contract.isDecidedBy(team));
        }

        /** Such as {@code security}. */
        public String shown() {
            return isNamesake ? team + " (of " + (artifact.isEmpty() ? "this project" : artifact) + ")" : team;
        }
    }

    /** One declaration of an attribute. */
    public record Declared(Author author, Place place) {}

    /** An attribute that a team puts in a group of {@code exclusive}. */
    public record Tie(Attribute attribute, Author author, Place place) {}

    /** A document in one team's folder whose {@code team} key names another team. That team's own files are at {@code home}. */
    public record Borrowing(Place place, String team, String folder, boolean isNamesake, String home) {}

    /** The author of a document. If it borrows another team's name, that is the team of its folder. */
    public Author of(SourceFile source, String team) {
        for (Borrowing borrowing : borrowings.getOrDefault(source, List.of())) {
            if (borrowing.team().equals(team)) {
                return new Author(borrowing.folder(), source.artifact(), borrowing.isNamesake());
            }
        }
        return new Author(team, source.artifact(), false);
    }

    public Author of(Rule rule) {
        return of(rule.place().source(), rule.header().team());
    }

    /** Whether a team may put an attribute in a group: if it may conclude the attribute, or is the only team to declare it. */
    public boolean allows(Tie tie) {
        return tie.author().mayConclude(tie.attribute())
                || declarersOf(tie.attribute()).stream().allMatch(tie.author()::is);
    }

    public List<Declared> declarationsOf(Attribute attribute) {
        return declarations.getOrDefault(Names.fold(attribute.name()), List.of());
    }

    public List<Author> declarersOf(Attribute attribute) {
        return declarationsOf(attribute).stream()
                .map(Declared::author)
                .distinct()
                .toList();
    }

    public Author of(Gate gate) {
        return of(gate.demand().place().source(), gate.demand().team());
    }

    public Author of(Table table) {
        return of(table.written().source(), table.team());
    }

    /** Each team that has written this group, with the place where it did. */
    public List<Tie> authorsOf(Conjunction group, Vocabulary vocabulary) {
        List<Place> places = vocabulary.placesOf(group);
        return ties.stream()
                .filter(tie -> places.contains(tie.place()))
                .distinct()
                .toList();
    }
}
