package dev.commonground.yaml;

import dev.commonground.policy.Attribute;
import dev.commonground.policy.Place;
import dev.commonground.policy.RuleHeader;
import dev.commonground.policy.SourceFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What one file says, before any name in it is looked up. */
final class Draft {
    record Declared(Attribute.Declaration declaration, Place place) {}

    record Reference(String text, Place place) {}

    record RuleItem(
            String id,
            String description,
            Place place,
            boolean isInBraces,
            Terms when,
            Terms then,
            boolean isFinal,
            List<Reference> yields,
            List<RuleHeader.Acceptance> accepts) {}

    record ExampleItem(String description, Place place, Terms given, Terms expect) {}

    /** @param place of the {@code team} key, or else of the document */
    record Document(String team, boolean namesTeam, Place place, List<RuleItem> rules, List<ExampleItem> examples) {}

    final SourceFile source;
    final FileProblems problems;
    final List<Declared> declarations = new ArrayList<>();
    final List<Terms> groups = new ArrayList<>();
    final List<Document> documents = new ArrayList<>();

    /** The folded names whose declaration was refused. Their uses are not reported as well. */
    final Set<String> refusedNames = new HashSet<>();

    /** Whether a part of the file that could not be read may hold declarations, or rules. */
    boolean mayHideDeclarations;

    boolean mayHideRules;

    Draft(SourceFile source) {
        this.source = source;
        this.problems = new FileProblems(source);
    }
}
