package dev.commonground.source;

import dev.commonground.text.Names;
import java.util.List;

/** A rule as it was typed. Its id lacks the team, and is empty if it could not be read. */
public record WrittenRule(
        String id,
        String description,
        Place place,
        RuleLayout layout,
        Terms when,
        List<Terms> unless,
        Terms then,
        boolean isFinal,
        List<Reference> yields,
        List<Acceptance> accepts) {
    public WrittenRule {
        yields = List.copyOf(yields);
        accepts = List.copyOf(accepts);
    }

    /** A name of something else, such as an entry of {@code yieldsTo}. */
    public record Reference(String text, Place place) {
        public boolean names(String name) {
            return Names.fold(text).equals(Names.fold(name));
        }
    }

    /** An entry of {@code accept}. */
    public record Acceptance(String check, String reason, List<Reference> with, Place place) {
        public Acceptance {
            with = List.copyOf(with);
        }
    }
}
