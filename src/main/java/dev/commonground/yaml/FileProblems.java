package dev.commonground.yaml;

import dev.commonground.policy.Check;
import dev.commonground.policy.Finding;
import dev.commonground.policy.Phrases;
import dev.commonground.policy.Place;
import dev.commonground.policy.SourceFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What is wrong with one file. */
final class FileProblems {
    private final SourceFile source;
    private final List<Finding> found = new ArrayList<>();

    /** An alias repeats the mistakes of its anchor. */
    private final Set<Finding> seen = new HashSet<>();

    FileProblems(SourceFile source) {
        this.source = source;
    }

    Place at(int line, int column) {
        return new Place(source, line, column);
    }

    Place at(TreeNode node) {
        return at(node.line(), node.column());
    }

    void add(Finding finding) {
        if (seen.add(finding)) {
            found.add(finding);
        }
    }

    AlreadyReported refuse(Place place, String title, String fix) {
        add(Finding.of(Check.INVALID, place, title).fix(fix));
        return new AlreadyReported();
    }

    /** A broken node has been reported already. */
    AlreadyReported refuse(TreeNode node, String title, String fix) {
        return node.kind() == TreeNode.Kind.BROKEN ? new AlreadyReported() : refuse(at(node), title, fix);
    }

    void unreadable(IOException cause) {
        refuse(
                at(1, 1),
                "the file cannot be read: " + Phrases.cause(cause),
                source.isInArtifact()
                        ? "fetch the bundle again, or have its owners make it anew with the goal `bundle`."
                        : "make it readable. If it is not a policy, add it to `excludes`.");
    }

    /** The result of a step, or null if it was refused. */
    static <T> @Nullable T attempt(Supplier<T> step) {
        try {
            return step.get();
        } catch (AlreadyReported reported) {
            return null;
        }
    }

    /** Marks the findings since a count as those of one rule, so that they keep their identity when it moves. */
    void attribute(int since, String id) {
        for (int i = since; i < found.size(); i++) {
            found.set(i, found.get(i).about(id));
        }
    }

    int count() {
        return found.size();
    }

    /** Takes back all but the first findings, when one cause turns out to explain the rest. */
    void keepFirst(int count) {
        List<Finding> rest = found.subList(count, found.size());
        rest.forEach(finding -> seen.remove(finding.about("")));
        rest.clear();
    }

    void reword(UnaryOperator<Finding> wording) {
        found.replaceAll(wording);
    }

    List<Finding> all() {
        return found;
    }
}
