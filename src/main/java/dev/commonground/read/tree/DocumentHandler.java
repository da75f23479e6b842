package dev.commonground.read.tree;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Receives the documents of a file. */
public interface DocumentHandler {
    /** Where to send the items of this top-level key's list one by one, or null to keep them in the document. */
    @Nullable
    Consumer<TreeNode> streamOf(String foldedKey);

    void document(TreeNode root);
}
