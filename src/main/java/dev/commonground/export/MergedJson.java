package dev.commonground.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Vocabulary;
import dev.commonground.text.Names;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Writes {@code merged-policy.json}, with the content of the YAML. */
public final class MergedJson {
    // Every rule has these keys, so they are encoded once.
    private static final SerializedString ID = new SerializedString("id");
    private static final SerializedString TEAM = new SerializedString("team");
    private static final SerializedString WHEN = new SerializedString("when");
    private static final SerializedString BY = new SerializedString("by");
    private static final SerializedString THEN = new SerializedString("then");
    private static final SerializedString SOURCE = new SerializedString("source");

    private MergedJson() {}

    public static void write(MergedRules merged, OutputStream out) throws IOException {
        if (!merged.isPlain()) {
            FormatTwoWriter.json(merged, out);
            return;
        }
        JsonGenerator json = JsonOutput.open(out, 2);
        json.writeNumberField("format", 1);
        json.writeStringField("strategy", Names.of(merged.strategy()));
        vocabulary(json, merged.vocabulary());
        json.writeArrayFieldStart("rules");
        for (Rule rule : merged.rules()) {
            startRule(json, rule);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("dropped");
        for (MergedRules.Dropped dropped : merged.dropped()) {
            startRule(json, dropped.rule());
            json.writeStringField("reason", Names.of(dropped.reason()));
            JsonOutput.strings(json, "by", dropped.by());
            json.writeEndObject();
        }
        json.writeEndArray();
        JsonOutput.finish(json);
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
            FormatTwoWriter.json(merged, new SizeGuard(bytes, mostBytes));
        } catch (SizeGuard.Passed tooLarge) {
            return "";
        }
        return bytes.toString(UTF_8).replace('\n', ' ');
    }

    private static void vocabulary(JsonGenerator json, Vocabulary vocabulary) throws IOException {
        json.writeObjectFieldStart("attributes");
        for (Attribute attribute : vocabulary.attributes()) {
            declaration(json, attribute);
        }
        json.writeEndObject();
        if (!vocabulary.described().isEmpty()) {
            json.writeObjectFieldStart("descriptions");
            for (Attribute attribute : vocabulary.described()) {
                json.writeStringField(attribute.name(), attribute.description());
            }
            json.writeEndObject();
        }
        json.writeArrayFieldStart("exclusive");
        for (Conjunction group : vocabulary.groups()) {
            conditions(json, group);
        }
        json.writeEndArray();
    }

    private static void declaration(JsonGenerator json, Attribute attribute) throws IOException {
        if (attribute.isBoolean()) {
            json.writeStringField(attribute.name(), "boolean");
        } else {
            JsonOutput.strings(json, attribute.name(), attribute.declaration().values());
        }
    }

    private static void startRule(JsonGenerator json, Rule rule) throws IOException {
        json.writeStartObject();
        json.writeFieldName(ID);
        json.writeString(rule.id());
        json.writeFieldName(TEAM);
        json.writeString(rule.header().team());
        if (!rule.header().description().isEmpty()) {
            json.writeStringField("description", rule.header().description());
        }
        json.writeFieldName(WHEN);
        conditions(json, rule.when());
        if (!rule.unless().isEmpty()) {
            json.writeArrayFieldStart("unless");
            for (Rule.Unless entry : rule.unless()) {
                entry(json, entry);
            }
            json.writeEndArray();
        }
        json.writeFieldName(THEN);
        json.writeStartObject();
        condition(json, rule.then());
        json.writeEndObject();
        if (rule.isFinal()) {
            json.writeBooleanField("final", true);
        }
        if (!rule.sharedWith().isEmpty()) {
            JsonOutput.strings(json, "sharedWith", rule.sharedWith());
        }
        json.writeFieldName(SOURCE);
        json.writeString(rule.place().brief());
    }

    private static void entry(JsonGenerator json, Rule.Unless entry) throws IOException {
        json.writeStartObject();
        json.writeFieldName(WHEN);
        conditions(json, entry.when());
        json.writeFieldName(BY);
        json.writeString(entry.by());
        json.writeEndObject();
    }

    private static void conditions(JsonGenerator json, Conjunction conditions) throws IOException {
        json.writeStartObject();
        for (int i = 0; i < conditions.size(); i++) {
            condition(json, conditions.get(i));
        }
        json.writeEndObject();
    }

    private static void condition(JsonGenerator json, Condition condition) throws IOException {
        json.writeFieldName(condition.attribute().name());
        if (condition.isAtom()) {
            value(json, condition.attribute(), condition.value());
            return;
        }
        json.writeStartArray();
        for (int value : condition.values().toArray()) {
            value(json, condition.attribute(), value);
        }
        json.writeEndArray();
    }

    private static void value(JsonGenerator json, Attribute attribute, int value) throws IOException {
        if (attribute.isBoolean()) {
            json.writeBoolean(value == 1);
        } else {
            json.writeString(attribute.names().get(value));
        }
    }
}
