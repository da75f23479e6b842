package dev.commonground.files;

import dev.commonground.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Patterns as Maven writes them: {@code *} and {@code ?} within a name, {@code **} across folders. */
final class Globs {
    private final List<Pattern> patterns = new ArrayList<>();

    Globs(List<String> globs) {
        for (String glob : globs) {
            if (!glob.isBlank()) {
                patterns.add(compile(Names.composed(glob.strip())));
            }
        }
    }

    boolean isEmpty() {
        return patterns.isEmpty();
    }

    /** Whether some pattern matches the path, or a folder that holds it. */
    boolean match(String path) {
        for (Pattern pattern : patterns) {
            if (pattern.matcher(path).matches()) {
                return true;
            }
        }
        return false;
    }

    private static Pattern compile(String glob) {
        String rest = glob.replace('\\', '/').replaceAll("^\\.?/|/$", "");
        StringBuilder regex = new StringBuilder();
        while (!rest.isEmpty()) {
            int length =
                    rest.startsWith("**/") ? 3 : rest.startsWith("**") ? 2 : Character.charCount(rest.codePointAt(0));
            String token = rest.substring(0, length);
            regex.append(
                    switch (token) {
                        case "**/" -> "(?:.*/)?";
                        case "**" -> ".*";
                        case "*" -> "[^/]*";
                        case "?" -> "[^/]";
                        default -> Pattern.quote(token);
                    });
            rest = rest.substring(length);
        }
        return Pattern.compile(regex + "(?:/.*)?", Pattern.DOTALL);
    }
}
