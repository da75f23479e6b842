package dev.commonground.bind;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Vocabulary;
import dev.commonground.read.NewcomerHints;
import dev.commonground.source.Place;
import dev.commonground.source.Term;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import dev.commonground.text.Spelling;
import dev.commonground.text.YamlText;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reports the attributes and values of one file that are not declared. It never advises to declare a likely mistake. */
final class UnknownNames {
    /** Each suggestion reads the whole vocabulary. */
    private static final int MOST_SUGGESTIONS = 50;

    private final Vocabulary vocabulary;
    private final FileProblems problems;
    private final Predicate<String> isExcused;
    private final Map<String, Optional<String>> meant = new HashMap<>();

    /**
     * @param isExcused whether a folded name may be declared in a part that could not be read, and so is not reported
     */
    UnknownNames(Vocabulary vocabulary, FileProblems problems, Predicate<String> isExcused) {
        this.vocabulary = vocabulary;
        this.problems = problems;
        this.isExcused = isExcused;
    }

    void attribute(Term term, Place place) {
        if (isExcused.test(term.key())) {
            return;
        }
        String title = "`" + Phrases.shortened(term.attribute()) + "` is not a declared attribute";
        String advice = NewcomerHints.forAttribute(term.attribute());
        String closest = advice != null ? null : closestAttribute(term.attribute());
        if (closest != null) {
            title += "; did you mean `" + closest + "`?";
            advice = "write `" + closest
                    + "` if you meant that. Only a new attribute needs declaring, under `attributes`.";
        }
        Finding.Builder finding = Finding.of(InputChecks.UNKNOWN_NAME, place, title);
        boolean isBoolean =
                !term.values().isEmpty() && term.values().stream().allMatch(value -> Names.truth(value) != null);
        problems.add(
                advice != null
                        ? finding.fix(advice)
                        : finding.fix(
                                "correct the name, or declare it under `attributes` in any policy file"
                                        + (isBoolean ? ":" : ", with its type or every value that it can have:"),
                                YamlText.text(Phrases.shortened(term.attribute()))
                                        + (isBoolean ? ": boolean" : ": [<its values>]")));
    }

    private @Nullable String closestAttribute(String typed) {
        return meant.computeIfAbsent(
                        typed,
                        name -> Optional.ofNullable(
                                meant.size() < MOST_SUGGESTIONS ? Spelling.closest(name, vocabulary.names()) : null))
                .orElse(null);
    }

    void value(Attribute attribute, String value, Place place) {
        String advice = NewcomerHints.forValue(attribute.declaration(), value);
        if (advice == null && attribute.isBoolean()) {
            advice = "`" + attribute.name() + "` is boolean: write true or false.";
        } else if (advice == null) {
            advice = "write one of: " + attribute.names().some() + ". Only a value that is really new needs adding to `"
                    + attribute.name() + "` in "
                    + attribute.declaration().place().brief() + ".";
        }
        problems.add(
                Finding.of(InputChecks.UNKNOWN_NAME, place, attribute.names().noSuch(value))
                        .fix(advice));
    }
}
