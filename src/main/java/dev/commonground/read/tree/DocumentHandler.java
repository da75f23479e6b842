package dev.commonground.read.tree;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Receives the documents of a file. */
public interface DocumentHandler {
    /** Where to send the items of this top-level key's list one by one, or null to keep them in the document. */
    @Nullable
    Consumer<TreeNode> streamOf(String foldedKey);

    /** Where to send the items of a list at the top one by one, or null to keep them in the document. */
    default @Nullable Consumer<TreeNode> streamOfTop() {
        return null;
    }

    void document(TreeNode root);
}
