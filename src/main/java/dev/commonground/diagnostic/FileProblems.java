package dev.commonground.diagnostic;

import dev.commonground.source.Place;
import dev.commonground.source.Position;
import dev.commonground.source.SourceFile;
import dev.commonground.text.Phrases;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What is wrong with one file. */
public final class FileProblems {
    private final SourceFile source;
    private final List<Finding> found = new ArrayList<>();

    /** A YAML alias repeats the mistakes of its anchor, which should be reported once. */
    private final Set<Finding> seen = new HashSet<>();

    public FileProblems(SourceFile source) {
        this.source = source;
    }

    public SourceFile source() {
        return source;
    }

    public Place at(int line, int column) {
        return new Place(source, line, column);
    }

    public Place at(Position node) {
        return node.in(source);
    }

    public void add(Finding finding) {
        if (seen.add(finding)) {
            found.add(finding);
        }
    }

    public AlreadyReported refuse(Place place, String title, String fix) {
        add(Finding.of(InputChecks.INVALID, place, title).fix(fix));
        return new AlreadyReported();
    }

    public AlreadyReported refuse(Position node, String title, String fix) {
        return node.isBroken() ? new AlreadyReported() : refuse(at(node), title, fix);
    }

    public void unreadable(IOException cause) {
        refuse(
                at(1, 1),
                "the file cannot be read: " + Phrases.cause(cause),
                source.isInArtifact()
                        ? "fetch the bundle again, or have its owners make it anew with the goal `bundle`."
                        : "make it readable. If it is not a policy, add it to `excludes`.");
    }

    /** The result of a step, or null if it was refused. */
    public static <T> @Nullable T attempt(Supplier<T> step) {
        try {
            return step.get();
        } catch (AlreadyReported reported) {
            return null;
        }
    }

    /** Gives the findings from a position on this rule's id as their subject, so that a baseline still knows them if the rule moves. */
    public void attribute(int since, String id) {
        for (int i = since; i < found.size(); i++) {
            found.set(i, found.get(i).about(id));
        }
    }

    /** Whether nothing so far keeps the file from being used. */
    public boolean isWhole() {
        return found.stream().noneMatch(finding -> finding.check().isFixed());
    }

    public int count() {
        return found.size();
    }

    /** Removes all findings but the first {@code count}, for when one cause turns out to explain the later ones. */
    public void keepFirst(int count) {
        List<Finding> rest = found.subList(count, found.size());
        rest.forEach(finding -> seen.remove(finding.about("")));
        rest.clear();
    }

    public void reword(UnaryOperator<Finding> wording) {
        found.replaceAll(wording);
    }

    public List<Finding> all() {
        return found;
    }
}
