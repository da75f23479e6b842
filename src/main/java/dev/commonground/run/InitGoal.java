package dev.commonground.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.Severity;
import dev.commonground.files.AtomicFiles;
import dev.commonground.files.PolicyInput;
import dev.commonground.files.PolicySources;
import dev.commonground.report.JarResources;
import dev.commonground.report.Log;
import dev.commonground.text.Invisibles;
import dev.commonground.text.Phrases;
import dev.commonground.text.UsageException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Writes a small policy to start from. It replaces no file. */
public final class InitGoal {
    private static final List<String> FILES = List.of("vocabulary.yaml", "security/rules.yaml", "release/rules.yaml");

    private InitGoal() {}

    /** Takes the command that merges the new files, as the user would type it. */
    public static void run(PolicySources sources, Path output, String nextCommand, Log log) {
        List<Path> files = Lists.map(FILES, sources.directory()::resolve);
        files.forEach(file -> requireRoomFor(file, sources));
        int others = new PolicyInput(sources).ownFiles().size();
        Path schema = SchemaGoal.fileIn(output);
        boolean hasSchema = Files.exists(schema, LinkOption.NOFOLLOW_LINKS);
        try {
            for (int i = 0; i < files.size(); i++) {
                byte[] content = starter(FILES.get(i), files.get(i), schema).getBytes(UTF_8);
                AtomicFiles.write(files.get(i), out -> out.write(content));
            }
            if (!hasSchema) {
                SchemaGoal.run(sources, output, Log.SILENT);
            }
        } catch (UsageException e) {
            files.forEach(AtomicFiles::remove);
            throw e;
        }
        files.forEach(file -> say("Wrote " + sources.shown(file), log));
        say(
                hasSchema
                        ? "Kept " + sources.shown(schema) + "; `schema` brings it up to date."
                        : "Wrote " + sources.shown(schema)
                                + ", for completion in editors; `schema` brings it up to date.",
                log);
        if (others > 0) {
            log.insist(
                    Severity.WARNING,
                    "The folder holds " + Phrases.count(others, "other YAML file")
                            + ". All are read as policy, unless `excludes` names them.");
        }
        say("Next, read those files, and merge them: " + nextCommand, log);
    }

    private static void say(String line, Log log) {
        log.insist(Severity.NOTE, Invisibles.escape(line));
    }

    private static void requireRoomFor(Path file, PolicySources sources) {
        Path nearest = file;
        while (!Files.exists(nearest, LinkOption.NOFOLLOW_LINKS) && nearest.getParent() != null) {
            nearest = nearest.getParent();
        }
        if (nearest.equals(file) || !Files.isDirectory(nearest)) {
            throw new UsageException("`" + sources.shown(nearest)
                    + "` exists, and `init` replaces nothing, so no file is written; name another folder");
        }
    }

    /** The language server looks for a schema relative to the file that names it. */
    private static String starter(String name, Path file, Path schema) {
        Path folder = requireNonNull(file.toAbsolutePath().normalize().getParent());
        Path target = schema.toAbsolutePath().normalize();
        String link = Objects.equals(folder.getRoot(), target.getRoot())
                ? folder.relativize(target).toString().replace(File.separatorChar, '/')
                : target.toUri().toString();
        return "# yaml-language-server: $schema=" + Invisibles.escape(link) + "\n"
                + JarResources.text("/dev/commonground/starter/" + name);
    }
}
