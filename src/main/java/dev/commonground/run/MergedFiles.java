package dev.commonground.run;

import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Wording;
import dev.commonground.load.MergedReader;
import dev.commonground.policy.MergedRules;
import dev.commonground.read.InputFile;
import dev.commonground.source.SourceFile;
import dev.commonground.text.UsageException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Loads a merged policy for a goal. */
final class MergedFiles {
    private MergedFiles() {}

    /** Takes the name to show for it. */
    static MergedRules load(Path file, String shown) {
        MergedReader.Loading loading =
                MergedReader.load(new InputFile(SourceFile.named(shown), () -> Files.newInputStream(file)));
        MergedRules merged = loading.merged();
        if (merged == null) {
            Finding first = loading.errors().get(0);
            throw new UsageException(Wording.headline(first)
                    + (first.fix() == null
                            ? ""
                            : "; " + Wording.of(first.fix().advice().get(0))));
        }
        return merged;
    }
}
