package dev.commonground.read.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.read.InputFile;
import dev.commonground.read.ReadLimits;
import dev.commonground.read.tree.DocumentHandler;
import dev.commonground.read.tree.RecentTerms;
import dev.commonground.read.tree.TermReader;
import dev.commonground.read.tree.TreeNode;
import dev.commonground.source.SourceFile;
import dev.commonground.source.Terms;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Conditions that stand as a piece of YAML in something else, such as a cell of a table. */
public final class YamlTerms {
    private YamlTerms() {}

    /** Null if the text is no map of conditions. */
    public static @Nullable Terms parse(String yaml, SourceFile source) {
        FileProblems problems = new FileProblems(source);
        List<Terms> read = new ArrayList<>();
        YamlTreeReader.read(
                new InputFile(source, () -> new ByteArrayInputStream(yaml.getBytes(UTF_8))),
                ReadLimits.TABLE,
                problems,
                new DocumentHandler() {
                    @Override
                    public @Nullable Consumer<TreeNode> streamOf(String foldedKey) {
                        return null;
                    }

                    @Override
                    public void document(TreeNode root) {
                        read.add(new TermReader(problems, new RecentTerms()).optional(root, "when"));
                    }
                });
        return problems.count() == 0 && read.size() == 1 ? read.get(0) : null;
    }
}
