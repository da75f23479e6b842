package dev.commonground.maven;

import dev.commonground.maven.BuildNotes.Topic;
import dev.commonground.run.OutputDirectory;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * An output directory that several executions of a build may name. It holds the results of the last merge, or else of
 * the last check; those of each other execution lie below it.
 */
final class SharedOutput {
    private static final String NOBODY = "";

    private final OutputDirectory directory;
    private final BuildNotes notes;
    private final String key;

    SharedOutput(Path folder, BuildNotes notes) {
        this.directory = new OutputDirectory(folder);
        this.notes = notes;
        this.key = folder.toAbsolutePath().normalize().toString();
    }

    /** To be held from {@link #clearOnce} until the results are written. */
    Object monitor() {
        return BuildNotes.monitor(Topic.HELD_BY, key);
    }

    /** Removes what earlier builds have left. */
    void clearOnce() {
        if (notes.get(Topic.HELD_BY, key) == null) {
            directory.clear();
            notes.set(Topic.HELD_BY, key, NOBODY);
        }
    }

    /** @param moved is told where the results of an earlier execution now are */
    OutputDirectory claim(String goal, String execution, Consumer<Path> moved) {
        String name = execution.replaceAll("[^\\w-]", "_");
        String holder = Objects.toString(notes.get(Topic.HELD_BY, key), NOBODY);
        String holderName = holder.substring(holder.indexOf(' ') + 1);
        if (holder.startsWith("merge ") && goal.equals("check")) {
            return directory.below(name.equals(holderName) ? name + "-check" : name);
        }
        if (!holder.equals(NOBODY) && !holderName.equals(name) && directory.hasResults()) {
            directory.moveResultsTo(directory.below(holderName));
            moved.accept(directory.below(holderName).path());
        }
        notes.set(Topic.HELD_BY, key, goal + " " + name);
        return directory;
    }
}
