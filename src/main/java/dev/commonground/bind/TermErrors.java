package dev.commonground.bind;

import dev.commonground.diagnostic.AlreadyReported;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.policy.Attribute;
import dev.commonground.source.Place;
import dev.commonground.source.Terms;
import dev.commonground.value.BadValue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Reports what is wrong with one term, at its name or at the value concerned. */
final class TermErrors {
    private final Terms terms;
    private final int position;
    private final FileProblems problems;
    private final UnknownNames unknown;
    private int item;

    TermErrors(Terms terms, int position, FileProblems problems, UnknownNames unknown) {
        this.terms = terms;
        this.position = position;
        this.problems = problems;
        this.unknown = unknown;
    }

    AlreadyReported refuseName(String title, String advice) {
        return problems.refuse(terms.namePlace(position, problems.source()), title, advice);
    }

    AlreadyReported refuseAsTyped(Attribute attribute) {
        return refuseName(
                "`" + attribute.name() + "` is "
                        + attribute.declaration().type().withArticle() + ", and only text takes `asTyped`",
                "write the value by itself.");
    }

    private Place valuePlace() {
        return terms.valuePlace(position, item, problems.source());
    }

    /** Runs a step on one of the term's values, and reports a {@link BadValue} at that value. */
    <T> T at(int value, Supplier<T> step) {
        item = value;
        try {
            return step.get();
        } catch (BadValue bad) {
            throw problems.refuse(valuePlace(), bad.title(), bad.advice());
        }
    }

    /** Runs a step on every value, so that all mistakes are reported, and then gives up if there were any. */
    <T> List<T> each(List<String> values, Function<String, T> step) {
        List<T> bound = new ArrayList<>(values.size());
        for (int i = 0; i < values.size(); i++) {
            String text = values.get(i);
            try {
                bound.add(at(i, () -> step.apply(text)));
            } catch (AlreadyReported reported) {
                // The check after the loop gives up.
            }
        }
        if (bound.size() < values.size()) {
            throw new AlreadyReported();
        }
        return bound;
    }

    /** The position of a value or member that the attribute lists. */
    int value(Attribute attribute, String text) {
        int value = attribute.names().find(text);
        if (value < 0) {
            unknown.value(attribute, text, valuePlace());
            throw new AlreadyReported();
        }
        return value;
    }
}
