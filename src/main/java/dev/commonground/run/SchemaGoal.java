package dev.commonground.run;

import dev.commonground.bind.Binder;
import dev.commonground.check.Checks;
import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.Severity;
import dev.commonground.export.ProjectSchema;
import dev.commonground.files.AtomicFiles;
import dev.commonground.files.PolicyInput;
import dev.commonground.files.PolicySources;
import dev.commonground.policy.Attribute;
import dev.commonground.report.Log;
import dev.commonground.source.Declaration;
import dev.commonground.text.Invisibles;
import dev.commonground.text.Phrases;
import java.nio.file.Path;
import java.util.List;

/** Writes the schema that lets an editor complete a project's names. Editors need it most while rules have mistakes. */
public final class SchemaGoal {
    private SchemaGoal() {}

    public static Path fileIn(Path output) {
        return output.resolve(ProjectSchema.FILE_NAME);
    }

    public static void run(PolicySources sources, Path output, Log log) {
        PolicyInput input = new PolicyInput(sources);
        if (input.isEmpty()) {
            throw input.nothingFound();
        }
        Binder.Binding binding = Binder.bind(input.read(bundle -> {}).files(), Checks.TYPES);
        List<Declaration> declarations = Lists.map(binding.policy().vocabulary().declared(), Attribute::declaration);
        AtomicFiles.write(fileIn(output), out -> ProjectSchema.write(declarations, out));
        if (declarations.isEmpty()) {
            log.insist(Severity.WARNING, "No attribute is declared in these files, so the schema takes any name.");
        } else if (!binding.isWhole()) {
            log.insist(
                    Severity.WARNING,
                    "These policies have errors, which `check` shows. The schema has the attributes that could be read.");
        }
        log.info(Invisibles.escape(
                "Schema of " + Phrases.count(declarations.size(), "attribute") + ": " + sources.shown(fileIn(output))));
    }
}
