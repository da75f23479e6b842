package dev.commonground.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import dev.commonground.text.Invisibles;
import dev.commonground.text.Null;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the JSON formats share. */
public final class JsonOutput {
    private static final JsonFactory FACTORY = new JsonFactory();

    private JsonOutput() {}

    /** A generator that puts each item on a line of its own, down to the given depth. Deeper items share their parent's line. */
    static JsonGenerator generator(OutputStream out, int linedDepth) throws IOException {
        return FACTORY.createGenerator(new OutputStreamWriter(out, UTF_8))
                .setCharacterEscapes(new InvisibleEscapes())
                .setPrettyPrinter(new Layout(linedDepth));
    }

    /** Writes a whole document, laid out as by {@link #generator}, with a line end after it. */
    public static void write(Map<String, Object> document, int linedDepth, OutputStream out) throws IOException {
        JsonGenerator json = generator(out, linedDepth);
        data(json, document);
        json.writeRaw('\n');
        json.flush();
    }

    /** An object on one line, with no line end. */
    public static String line(Map<String, Object> data) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            data(json.setCharacterEscapes(new InvisibleEscapes()).setPrettyPrinter(new Layout(0)), data);
        }
        return text.toString();
    }

    /** Writes a boolean, a number, a string, or a list or map of those. */
    static void data(JsonGenerator json, Object data) throws IOException {
        if (data instanceof String text) {
            json.writeString(text);
        } else if (data instanceof BigDecimal number) {
            json.writeNumber(number.toPlainString());
        } else if (data instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(entry.getKey().toString());
                data(json, entry.getValue());
            }
            json.writeEndObject();
        } else if (data instanceof List<?> list) {
            json.writeStartArray();
            for (Object item : list) {
                data(json, item);
            }
            json.writeEndArray();
        } else if (data == Null.VALUE) {
            json.writeNull();
        } else if (data instanceof Boolean truth) {
            json.writeBoolean(truth);
        } else if (data instanceof Number) {
            json.writeNumber(data.toString());
        } else {
            json.writeString(data.toString());
        }
    }

    /** Escapes control characters that JSON allows as they are, because terminals act on them and YAML parsers refuse them. */
    private static final class InvisibleEscapes extends CharacterEscapes {
        private static final long serialVersionUID = 1;

        @Override
        public int[] getEscapeCodesForAscii() {
            int[] codes = standardAsciiEscapesForJSON();
            codes[0x7f] = ESCAPE_STANDARD;
            return codes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int c) {
            return Invisibles.isInvisible(c) ? new SerializedString(Invisibles.escape(Character.toString(c))) : null;
        }
    }

    private static final class Layout extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;

        private final String[] breaks;
        private int depth;

        Layout(int linedDepth) {
            breaks = new String[linedDepth + 1];
            for (int level = 0; level <= linedDepth; level++) {
                breaks[level] = "\n" + "  ".repeat(level);
            }
        }

        @Override
        public void writeStartObject(JsonGenerator json) throws IOException {
            depth++;
            json.writeRaw('{');
        }

        @Override
        public void writeStartArray(JsonGenerator json) throws IOException {
            depth++;
            json.writeRaw('[');
        }

        @Override
        public void beforeObjectEntries(JsonGenerator json) throws IOException {
            beforeArrayValues(json);
        }

        @Override
        public void beforeArrayValues(JsonGenerator json) throws IOException {
            if (depth < breaks.length) {
                json.writeRaw(breaks[depth]);
            }
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(':');
            json.writeRaw(' ');
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            writeArrayValueSeparator(json);
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(',');
            if (depth < breaks.length) {
                json.writeRaw(breaks[depth]);
            } else {
                json.writeRaw(' ');
            }
        }

        @Override
        public void writeEndObject(JsonGenerator json, int items) throws IOException {
            end(json, items, '}');
        }

        @Override
        public void writeEndArray(JsonGenerator json, int items) throws IOException {
            end(json, items, ']');
        }

        private void end(JsonGenerator json, int items, char bracket) throws IOException {
            if (depth-- < breaks.length && items > 0) {
                json.writeRaw(breaks[depth]);
            }
            json.writeRaw(bracket);
        }
    }
}
