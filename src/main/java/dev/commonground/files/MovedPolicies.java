package dev.commonground.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Looks for the policies elsewhere in a revision that has none in their place. */
final class MovedPolicies {
    private MovedPolicies() {}

    /**
     * The folders or tables that the policies may have been moved from, judged by the files that the work tree no longer has.
     *
     * @param own the paths of today's policies below the policy directory, or the name of the one table
     */
    static List<String> formerPlaces(StoredFiles revision, List<String> own, boolean isOneTable) throws IOException {
        Readers readers = new Readers();
        boolean hasTables = own.stream().anyMatch(readers::isTable);
        List<String> gone = new ArrayList<>();
        for (String path : revision.deleted()) {
            Git.Stored stored = readers.canRead(path) ? revision.get(path) : null;
            if (stored == null
                    ? revision.submoduleAround(path) != null
                    : readers.isTable(path) ? hasTables : !isOneTable && ContentSniffer.isPolicy(stored.asFile(path))) {
                gone.add(path);
            }
        }
        List<String> byName = gone.stream()
                .flatMap(path -> own.stream()
                        .filter(file -> ("/" + path).endsWith("/" + file))
                        .map(file ->
                                isOneTable ? path : path.substring(0, Math.max(0, path.length() - file.length() - 1))))
                .distinct()
                .toList();
        return byName.isEmpty() ? gone : byName;
    }
}
