package dev.commonground.document;

import static java.util.Objects.requireNonNull;

import dev.commonground.document.DocumentNode.Shape;
import dev.commonground.logic.eval.FactBinder;
import dev.commonground.policy.Attribute;
import dev.commonground.source.Declaration;
import dev.commonground.source.DocumentPath;
import dev.commonground.text.UsageException;
import dev.commonground.value.BadValue;
import dev.commonground.value.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the facts of inputs from one document. */
final class FactReader {
    private final PathWalker walker;
    private final boolean isRow;

    FactReader(PathWalker walker, boolean isRow) {
        this.walker = walker;
        this.isRow = isRow;
    }

    /** Takes the current item for each path of the input. */
    Reading read(Attribute input, List<DocumentPath> paths, List<Item> starts) {
        Location sought = null;
        String entry = paths.get(0).start();
        List<Location> values = new ArrayList<>();
        boolean isGiven = false;
        for (int at = 0; at < paths.size() && (input.isMember() || values.isEmpty()); at++) {
            DocumentPath path = paths.get(at);
            PathWalker.Walk walk = walker.walk(path, starts.get(at).at(), input.isMember());
            Misfit misfit = starts.get(at).misfit() != null ? starts.get(at).misfit() : misfitIn(walk, input);
            if (misfit != null) {
                return new Reading(List.of(), misfit.at(), List.of(), misfit, path.start());
            }
            List<Location> found = walk.found().stream()
                    .filter(value -> value.node().shape() != Shape.NULL)
                    .toList();
            if (sought == null || (values.isEmpty() && !found.isEmpty())) {
                sought = walk.sought();
                entry = path.start();
            }
            values.addAll(found);
            isGiven |= walk.isGiven() || !found.isEmpty();
        }
        Location at = requireNonNull(sought);
        if (isGiven) {
            return fact(input, at, values, entry);
        }
        Declaration.Supply supply = input.declaration().supply();
        boolean isEmptySet =
                input.isMember() && !supply.hasFallback() && !supply.from().isEmpty();
        return new Reading(isEmptySet ? input.fact(List.of()) : input.fallback(), at, List.of(), null, entry);
    }

    /** A null under a key is a value that is not given, but a null in a list is a member that does not fit. */
    private static @Nullable Misfit misfitIn(PathWalker.Walk walk, Attribute input) {
        if (walk.misfit() != null) {
            return walk.misfit();
        }
        for (Location value : walk.found()) {
            Shape shape = value.node().shape();
            boolean isNullMember = input.isMember() && value.step() instanceof DocumentPath.Item && walk.isGiven();
            if (shape != Shape.SCALAR && (shape != Shape.NULL || isNullMember)) {
                return Misfit.ofShape(
                        value,
                        input.isMember()
                                ? "a member of `" + input.name() + "`"
                                : input.declaration().type().withArticle());
            }
        }
        return null;
    }

    private Reading fact(Attribute input, Location at, List<Location> values, String entry) {
        List<String> texts = new ArrayList<>();
        for (Location value : values) {
            try {
                texts.addAll(textsOf(input, value.node()));
            } catch (BadValue bad) {
                return new Reading(List.of(), value, List.of(), Misfit.ofValue(value, bad), entry);
            }
        }
        try {
            walker.count(input.parts().size());
            return new Reading(input.fact(texts), at, values, null, entry);
        } catch (BadValue bad) {
            Location culprit = values.stream()
                    .filter(value ->
                            !input.isMember() || input.set().find(value.node().text(Types.SET)) == null)
                    .findFirst()
                    .orElse(at);
            return new Reading(List.of(), culprit, List.of(), Misfit.ofValue(culprit, bad), entry);
        }
    }

    private List<String> textsOf(Attribute input, DocumentNode value) {
        String text = value.text(input.declaration().type());
        walker.countText(text);
        if (text.indexOf('\uFFFD') >= 0) {
            throw new BadValue("the text is not UTF-8", "save the file as UTF-8.");
        }
        try {
            return isRow && input.isMember() ? FactBinder.members(input, text) : List.of(text);
        } catch (UsageException bad) {
            throw new BadValue(String.valueOf(bad.getMessage()), "correct the cell.");
        }
    }
}
