package dev.commonground.read.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.commonground.diagnostic.AlreadyReported;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.read.InputFile;
import dev.commonground.read.ReadLimits;
import dev.commonground.read.tree.DocumentHandler;
import dev.commonground.read.tree.TreeNode;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns JSON into nodes, so that an application can load a merged policy whichever SnakeYAML it has, or none. */
public final class JsonTreeReader {
    private static final int SNIFFED = 256;

    private final JsonParser parser;
    private final FileProblems problems;
    private final DocumentHandler handler;

    private JsonTreeReader(JsonParser parser, FileProblems problems, DocumentHandler handler) {
        this.parser = parser;
        this.problems = problems;
        this.handler = handler;
    }

    public static boolean beginsLikeJson(InputFile file) throws IOException {
        try (InputStream in = file.content().open()) {
            // The column does not count the byte-order mark, or the zero bytes of UTF-16 and UTF-32.
            String start = new String(in.readNBytes(SNIFFED), ISO_8859_1).replaceAll("[^!-~]", "");
            return start.startsWith("{\"");
        }
    }

    public static void read(InputFile file, FileProblems problems, DocumentHandler handler) throws IOException {
        try (InputStream in = file.content().open();
                JsonParser parser = new JsonFactory().createParser(in)) {
            new JsonTreeReader(parser, problems, handler).readDocuments();
        } catch (AlreadyReported reported) {
            // The cause has been added to the problems.
        }
    }

    private void readDocuments() throws IOException {
        try {
            while (parser.nextToken() != null) {
                handler.document(node(0, null));
            }
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw problems.refuse(
                    at == null ? problems.at(1, 1) : problems.at(at.getLineNr(), at.getColumnNr()),
                    "this is not valid JSON: " + cause(e),
                    "merge the teams' files again.");
        }
    }

    static String cause(JsonProcessingException e) {
        return Phrases.shortened(
                e.getOriginalMessage().replaceAll("(?s) \\((start marker|for ).*|,? from `StreamRead[^`]*`", ""));
    }

    /** The newer name of {@code getTokenLocation} is missing from the Jackson of older applications. */
    @SuppressWarnings("deprecation")
    private TreeNode node(int depth, @Nullable Consumer<TreeNode> stream) throws IOException {
        JsonLocation at = parser.getTokenLocation();
        JsonToken token = parser.currentToken();
        if (!token.isStructStart()) {
            boolean isQuoted = token == JsonToken.VALUE_STRING || token == JsonToken.FIELD_NAME;
            return new TreeNode(
                    isQuoted ? TreeNode.Kind.QUOTED : TreeNode.Kind.PLAIN,
                    at.getLineNr(),
                    at.getColumnNr(),
                    parser.getText(),
                    List.of());
        }
        if (depth == ReadLimits.MERGED.nesting()) {
            throw ReadLimits.MERGED.tooDeep(problems.at(at.getLineNr(), at.getColumnNr()), problems);
        }
        boolean isMap = token == JsonToken.START_OBJECT;
        List<TreeNode> items = new ArrayList<>();
        while (!parser.nextToken().isStructEnd()) {
            boolean isTopValue = depth == 0 && isMap && items.size() % 2 == 1;
            TreeNode item = node(
                    depth + 1,
                    isTopValue
                            ? handler.streamOf(
                                    Names.fold(items.get(items.size() - 1).text()))
                            : null);
            if (stream == null || isMap) {
                items.add(item);
            } else {
                stream.accept(item);
            }
        }
        return new TreeNode(
                isMap ? TreeNode.Kind.MAP : TreeNode.Kind.LIST, at.getLineNr(), at.getColumnNr(), "", items);
    }
}
