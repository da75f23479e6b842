package dev.commonground.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.MergedRules;
import dev.commonground.source.Place;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumMap;
import java.util.Map;

/** Writes {@code merged-policy.json}, with a line for each attribute and each rule. */
public final class MergedJson implements MergedSyntax {
    private final JsonGenerator json;
    private final MergedFormat format;

    /** Every rule repeats them, so they are encoded once. */
    private final Map<MergedKey, SerializedString> keys = new EnumMap<>(MergedKey.class);

    private MergedJson(MergedFormat format, OutputStream out) throws IOException {
        this.format = format;
        this.json = JsonOutput.open(out, 2);
        for (MergedKey key : MergedKey.values()) {
            keys.put(key, new SerializedString(key.text));
        }
    }

    public static void write(MergedRules merged, MergedFormat format, OutputStream out) throws IOException {
        MergedDocument.write(merged, format, new MergedJson(format, out));
    }

    /** In format 2 and on one line; empty if it has too many rules, attributes or bytes. */
    public static String ifSmall(MergedRules merged, int mostRules, int mostAttributes, int mostBytes)
            throws IOException {
        if (merged.rules().size() + merged.dropped().size() > mostRules
                || merged.vocabulary().attributes().size() > mostAttributes) {
            return "";
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(merged, MergedFormat.TWO, new SizeGuard(bytes, mostBytes));
        } catch (SizeGuard.Passed tooLarge) {
            return "";
        }
        return bytes.toString(UTF_8).replace('\n', ' ');
    }

    @Override
    public MergedSyntax key(MergedKey key) throws IOException {
        json.writeFieldName(keys.get(key));
        return this;
    }

    @Override
    public MergedSyntax name(String name) throws IOException {
        json.writeFieldName(name);
        return this;
    }

    @Override
    public MergedSyntax item() {
        return this;
    }

    @Override
    public void text(String text) throws IOException {
        json.writeString(text);
    }

    @Override
    public void data(Object data) throws IOException {
        JsonOutput.data(json, data);
    }

    @Override
    public void listed(Conjunction conditions) throws IOException {
        json.writeStartObject();
        for (int i = 0; i < conditions.size(); i++) {
            field(conditions.get(i));
        }
        json.writeEndObject();
    }

    @Override
    public void listed(Condition condition) throws IOException {
        json.writeStartObject();
        field(condition);
        json.writeEndObject();
    }

    private void field(Condition condition) throws IOException {
        json.writeFieldName(condition.attribute().name());
        if (condition.isAtom()) {
            value(condition.attribute(), condition.value());
            return;
        }
        json.writeStartArray();
        for (int value : condition.values().toArray()) {
            value(condition.attribute(), value);
        }
        json.writeEndArray();
    }

    private void value(Attribute attribute, int value) throws IOException {
        if (attribute.isBoolean()) {
            json.writeBoolean(value == 1);
        } else {
            json.writeString(attribute.names().get(value));
        }
    }

    @Override
    public void place(Place place) throws IOException {
        json.writeString(place.brief());
    }

    @Override
    public void startMap() throws IOException {
        json.writeStartObject();
    }

    @Override
    public void endMap() throws IOException {
        json.writeEndObject();
    }

    @Override
    public void startList() throws IOException {
        json.writeStartArray();
    }

    @Override
    public void endList() throws IOException {
        json.writeEndArray();
    }

    @Override
    public void startItem() throws IOException {
        json.writeStartObject();
    }

    @Override
    public void endItem() throws IOException {
        json.writeEndObject();
    }

    @Override
    public void finish() throws IOException {
        json.writeEndObject();
        json.writeRaw(format.ending());
        json.flush();
    }
}
