package dev.commonground.run;

import dev.commonground.document.Document;
import dev.commonground.document.Situations;
import dev.commonground.files.DocumentFile;
import dev.commonground.read.Selection;
import dev.commonground.read.tree.DocumentSink;
import dev.commonground.read.tree.TreeNode;
import dev.commonground.source.Place;
import java.util.List;

/** Passes the documents of files on, each with its number within its file. */
final class DocumentReading {
    private DocumentReading() {}

    /** Receives documents. */
    interface Receiver {
        void document(Document document, long number);

        void unreadable(Place place, String cause, String advice);
    }

    static void read(List<DocumentFile> files, Situations situations, Receiver receiver) {
        Selection wanted = situations.selection();
        for (DocumentFile file : files) {
            file.read(wanted, new DocumentSink() {
                private long number;

                @Override
                public void document(TreeNode root, boolean isRow) {
                    receiver.document(Document.parsed(root, isRow, file.source()), ++number);
                }

                @Override
                public void unreadable(Place place, String cause, String advice) {
                    number++;
                    receiver.unreadable(place, cause, advice);
                }
            });
        }
    }
}
