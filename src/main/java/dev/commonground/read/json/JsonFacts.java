package dev.commonground.read.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.commonground.read.FactSource;
import dev.commonground.read.StreamText;
import dev.commonground.text.Null;
import dev.commonground.text.Phrases;
import dev.commonground.text.UsageException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads JSON Lines: an object of facts on each line. Blank lines are skipped. */
public final class JsonFacts implements FactSource {
    private final JsonFactory factory = new JsonFactory();
    private final Reader in;
    private final StringBuilder text = new StringBuilder();
    private long line;

    public JsonFacts(Reader in) {
        this.in = in;
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public @Nullable Map<String, Object> next() throws IOException {
        while (readLine()) {
            if (text.length() > LONGEST) {
                throw new UsageException("the line is longer than the limit of " + Phrases.count(LONGEST, "character"));
            }
            String json = StreamText.whole(text.toString());
            if (!json.isBlank()) {
                return parse(json);
            }
        }
        return null;
    }

    /** Reads a line. Of one that is too long, it keeps only enough to show that. */
    private boolean readLine() throws IOException {
        text.setLength(0);
        line++;
        int c = in.read();
        for (; c >= 0 && c != '\n'; c = in.read()) {
            if (text.length() <= LONGEST) {
                text.append((char) c);
            }
        }
        return c >= 0 || !text.isEmpty();
    }

    private Map<String, Object> parse(String json) throws IOException {
        try (JsonParser parser = factory.createParser(json)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new UsageException("expected a JSON object of facts, such as {\"env\": \"prod\"}");
            }
            Map<String, Object> facts = new LinkedHashMap<>();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                if (facts.put(name, value(parser, name)) != null) {
                    throw new UsageException("the fact `" + Phrases.shortened(name) + "` is given twice");
                }
            }
            if (parser.nextToken() != null) {
                throw new UsageException("more follows the object; put each on a line of its own");
            }
            return facts;
        } catch (JsonProcessingException e) {
            throw new UsageException("this is not valid JSON: " + JsonTreeReader.cause(e), e);
        }
    }

    private static Object value(JsonParser parser, String name) throws IOException {
        JsonToken token = parser.nextToken();
        return token == JsonToken.START_ARRAY
                ? list(parser, name)
                : token == JsonToken.VALUE_NULL ? Null.VALUE : scalar(parser, name);
    }

    private static List<String> list(JsonParser parser, String name) throws IOException {
        List<String> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(scalar(parser, name));
        }
        return items;
    }

    /** A number stays the text that it is, so that it loses no digit. */
    private static String scalar(JsonParser parser, String name) throws IOException {
        if (parser.currentToken() == JsonToken.VALUE_NULL) {
            throw new UsageException("the fact `" + Phrases.shortened(name) + "` holds null; leave that item out");
        }
        if (!parser.currentToken().isScalarValue()) {
            throw new UsageException("the fact `" + Phrases.shortened(name)
                    + "` is not a boolean, a number, a string or an array of those");
        }
        return parser.getText();
    }
}
