package dev.commonground.run;

import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Wording;
import dev.commonground.load.MergedReader;
import dev.commonground.policy.MergedRules;
import dev.commonground.read.InputFile;
import dev.commonground.text.UsageException;

/** Loads a merged policy for a goal. */
final class MergedFiles {
    private MergedFiles() {}

    static MergedRules load(InputFile file) {
        MergedReader.Loading loading = MergedReader.load(file);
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
