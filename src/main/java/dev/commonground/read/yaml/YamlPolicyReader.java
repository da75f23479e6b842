package dev.commonground.read.yaml;

import dev.commonground.diagnostic.AlreadyReported;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.read.InputFile;
import dev.commonground.read.PolicyReader;
import dev.commonground.read.ReadFile;
import dev.commonground.read.ReadLimits;
import dev.commonground.read.tree.PolicyDocumentReader;
import dev.commonground.read.tree.RecentTerms;
import dev.commonground.source.Change;
import dev.commonground.source.TextEdit;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Policy files in YAML, and in the JSON that is YAML too. */
public final class YamlPolicyReader implements PolicyReader {
    private @Nullable RecentTerms recent;

    @Override
    public boolean canRead(String path) {
        return readsUnasked(path) || path.toLowerCase(Locale.ROOT).endsWith(".json");
    }

    @Override
    public boolean readsUnasked(String path) {
        String lower = path.toLowerCase(Locale.ROOT);
        return lower.endsWith(".yaml") || lower.endsWith(".yml");
    }

    @Override
    public ReadFile read(InputFile file) {
        FileProblems problems = new FileProblems(file.source());
        PolicyDocumentReader documents = new PolicyDocumentReader(file.source().defaultTeam(), problems, recent());
        return documents.finish(YamlTreeReader.read(file, ReadLimits.POLICY, problems, documents));
    }

    private synchronized RecentTerms recent() {
        if (recent == null) {
            recent = new RecentTerms();
        }
        return recent;
    }

    /** JSON files are not edited: the new text is YAML, which other tools could not read there. */
    @Override
    public Function<Change, List<TextEdit>> editor(InputFile file) {
        try {
            return readsUnasked(file.source().path()) ? YamlEditor.of(file)::edits : change -> List.of();
        } catch (IOException | AlreadyReported changedMeanwhile) {
            return change -> List.of();
        }
    }
}
