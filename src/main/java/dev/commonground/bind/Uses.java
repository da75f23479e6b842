package dev.commonground.bind;

import dev.commonground.source.Constraint;
import dev.commonground.source.Declaration;
import dev.commonground.source.ParsedFile;
import dev.commonground.source.Place;
import dev.commonground.source.SourceFile;
import dev.commonground.source.Terms;
import dev.commonground.source.WrittenExample;
import dev.commonground.source.WrittenGuarantee;
import dev.commonground.source.WrittenRule;
import dev.commonground.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The terms that mention each attribute other than booleans and lists. Its cells follow from them, so they are collected before binding. */
public final class Uses {
    /** What a term is there for. */
    public enum Role {
        CONDITION,
        CONCLUSION,
        FACT
    }

    /** One term. */
    record Use(Terms terms, int position, Role role, SourceFile file) {
        Constraint constraint() {
            return terms.get(position).constraint();
        }

        Place place() {
            return terms.valuePlace(position, 0, file);
        }

        /** Visits each value, bound, pattern and member in it, as it was typed. */
        void forEachText(Consumer<String> visitor) {
            visit(constraint(), visitor);
        }

        private static void visit(Constraint constraint, Consumer<String> visitor) {
            if (constraint instanceof Constraint.Values listed) {
                listed.values().forEach(visitor);
            } else if (constraint instanceof Constraint.Matches asTyped) {
                visitor.accept(asTyped.pattern());
            } else if (constraint instanceof Constraint.Members set) {
                set.members().forEach(visitor);
            } else if (constraint instanceof Constraint.Range range) {
                range.bounds().forEach(visitor);
            } else if (constraint instanceof Constraint.Any any) {
                any.parts().forEach(part -> visit(part, visitor));
            } else if (constraint instanceof Constraint.All all) {
                all.parts().forEach(part -> visit(part, visitor));
            } else if (constraint instanceof Constraint.Not not) {
                visit(not.part(), visitor);
            }
        }
    }

    private final Map<String, List<Use>> byKey = new HashMap<>();

    /** Takes the folded names to look for. */
    Uses(Set<String> keys) {
        keys.forEach(key -> byKey.put(key, new ArrayList<>()));
    }

    void add(ParsedFile file, SourceFile source) {
        file.groups().forEach(group -> add(group, Role.CONDITION, source));
        for (ParsedFile.Document document : file.documents()) {
            for (WrittenRule rule : document.rules()) {
                add(rule.when(), Role.CONDITION, source);
                rule.unless().forEach(terms -> add(terms, Role.CONDITION, source));
                add(rule.then(), Role.CONCLUSION, source);
            }
            document.guarantees().forEach(guarantee -> add(guarantee, source));
            document.gates().forEach(gate -> add(gate.demand(), source));
            for (WrittenExample example : document.examples()) {
                add(example.given(), Role.FACT, source);
                add(example.expect(), Role.CONDITION, source);
            }
        }
    }

    public void add(WrittenGuarantee guarantee, SourceFile source) {
        add(guarantee.when(), Role.CONDITION, source);
        guarantee.unless().forEach(terms -> add(terms, Role.CONDITION, source));
        add(guarantee.expect(), Role.CONDITION, source);
    }

    public void add(Terms terms, Role role, SourceFile source) {
        for (int position = 0; position < terms.size(); position++) {
            List<Use> uses = byKey.get(terms.get(position).key());
            if (terms.get(position).constraint() instanceof Constraint.Choice choice) {
                choice.options().forEach(option -> add(option, role, source));
            } else if (uses != null) {
                uses.add(new Use(terms, position, role, source));
            }
        }
    }

    List<Use> of(Declaration declaration) {
        return byKey.getOrDefault(Names.fold(declaration.name()), List.of());
    }
}
