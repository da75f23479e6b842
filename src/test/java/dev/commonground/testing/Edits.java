package dev.commonground.testing;

import dev.commonground.policy.Change;
import dev.commonground.policy.Finding;
import dev.commonground.policy.Place;
import dev.commonground.policy.TextEdit;
import dev.commonground.yaml.YamlEditor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;

/** Applies the fix of a finding to files that a test holds as text. */
public final class Edits {
    private Edits() {}

    /** The files by name after the fix, or null if it has no edits. */
    public static Map<String, String> applied(Finding finding, Map<String, String> files) {
        Map<String, String> changed = new TreeMap<>(files);
        for (Change change : finding.fix().changes()) {
            String name = change.rule().source().path();
            try {
                YamlEditor.of(Policies.files(name, files.get(name)).get(0))
                        .edits(change)
                        .forEach(edit -> changed.put(name, apply(edit, files.get(name))));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return changed.equals(files) ? null : changed;
    }

    private static String apply(TextEdit edit, String text) {
        return text.substring(0, offset(edit.from(), text)) + edit.text() + text.substring(offset(edit.to(), text));
    }

    private static int offset(Place place, String text) {
        int start = 0;
        for (int line = 1; line < place.line(); line++) {
            start = text.indexOf('\n', start) + 1;
        }
        return text.offsetByCodePoints(start, place.column() - 1);
    }
}
