package dev.commonground.policy;

import dev.commonground.source.Declaration;
import dev.commonground.source.Place;
import dev.commonground.source.SourceFile;
import dev.commonground.text.Names;
import java.util.List;
import java.util.Map;

/**
 * Who has written what, as far as the place of a file vouches for it.
 *
 * @param declarations by folded name, those in policy files of each attribute that says what teams can rely on, is in a group, or is
 *     declared by a table too
 */
public record Authorship(
        Map<String, List<Declared>> declarations, List<Tie> ties, Map<SourceFile, List<Borrowing>> borrowings) {
    /**
     * A team within one source.
     *
     * @param isNamesake whether the team of this name has its rules in another source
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

    /** A document in one team's folder that says it is from another, which has its files at {@code home}. */
    public record Borrowing(Place place, String team, String folder, boolean isNamesake, String home) {}

    /** What borrows a team's name counts as from its folder. */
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

    /** Beside those who may conclude an attribute, the one team that declares it may put it in a group. */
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

    public Author of(Table table) {
        return of(table.written().source(), table.team());
    }

    /** Whoever has written a group, with the place of each copy. */
    public List<Tie> authorsOf(Conjunction group, Vocabulary vocabulary) {
        List<Place> places = vocabulary.placesOf(group);
        return ties.stream()
                .filter(tie -> places.contains(tie.place()))
                .distinct()
                .toList();
    }
}
