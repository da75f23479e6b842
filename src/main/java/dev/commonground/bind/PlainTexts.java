package dev.commonground.bind;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Fix;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.diagnostic.Message;
import dev.commonground.source.Constraint;
import dev.commonground.source.Declaration;
import dev.commonground.source.SourceFile;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import dev.commonground.text.YamlText;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Notes the conditions on a text that look like something else, and so would match nothing that was meant. */
final class PlainTexts {
    private PlainTexts() {}

    /** Notes each text once per file. It skips texts that a rule concludes or an example gives, which are real values, and DMN's quoted strings. */
    static void report(Declaration declaration, List<Uses.Use> uses, Function<SourceFile, FileProblems> problemsOf) {
        Set<String> occurring = new HashSet<>();
        uses.stream().filter(use -> use.role() != Uses.Role.CONDITION).forEach(use -> use.forEachText(occurring::add));
        Set<List<Object>> seen = new HashSet<>();
        for (Uses.Use use : uses) {
            if (use.role() == Uses.Role.CONDITION
                    && !Names.fold(use.file().path()).endsWith(".dmn")) {
                for (String text : unmarkedTexts(use.constraint()).toList()) {
                    ForeignSpelling spelling = occurring.contains(text) ? null : ForeignSpelling.of(text);
                    if (spelling != null && seen.add(List.of(use.file(), text))) {
                        problemsOf.apply(use.file()).add(note(declaration.name(), text, spelling, use));
                    }
                }
            }
        }
    }

    /** The texts of a constraint, apart from those under {@code asTyped}. */
    private static Stream<String> unmarkedTexts(Constraint constraint) {
        if (constraint instanceof Constraint.Values listed) {
            return listed.values().stream();
        } else if (constraint instanceof Constraint.Any any) {
            return any.parts().stream().flatMap(PlainTexts::unmarkedTexts);
        } else if (constraint instanceof Constraint.All all) {
            return all.parts().stream().flatMap(PlainTexts::unmarkedTexts);
        }
        return constraint instanceof Constraint.Not not ? unmarkedTexts(not.part()) : Stream.empty();
    }

    private static Finding note(String attribute, String text, ForeignSpelling spelling, Uses.Use use) {
        int position = use.constraint() instanceof Constraint.Values listed
                ? listed.values().indexOf(text)
                : 0;
        String shown = Phrases.shortened(text);
        Object meant = spelling.meant();
        Message advice = meant == null
                ? Message.plain(spelling.advice())
                : Message.of("write `{}` in its place{}", YamlText.flow(meant), spelling.advice());
        return Finding.of(
                        InputChecks.PLAIN_TEXT,
                        use.terms().valuePlace(use.position(), position, use.file()),
                        Message.of(
                                "`{}` looks like {}, but `{}` is text, in which only `*` is special",
                                shown,
                                spelling.looksLike(),
                                attribute))
                .detail(
                        text.contains("*")
                                ? "All its other characters must be there as they are."
                                : "It matches just that very text.")
                .fix(Fix.of(advice)
                        .and(List.of(Message.of(
                                "If it is meant as it stands, write `{}`.", YamlText.flow(Map.of("asTyped", text))))));
    }
}
