package dev.commonground.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Merged;
import dev.commonground.policy.Names;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Vocabulary;
import java.io.IOException;
import java.io.OutputStream;

/** Writes {@code merged-policy.json}, with the content of the YAML. */
public final class MergedJson {
    private MergedJson() {}

    public static void write(Merged merged, OutputStream out) throws IOException {
        JsonGenerator json = Json.open(out, 2);
        json.writeNumberField("format", Policy.FORMAT);
        json.writeStringField("strategy", Names.of(merged.strategy()));
        vocabulary(json, merged.vocabulary());
        json.writeArrayFieldStart("rules");
        for (Rule rule : merged.rules()) {
            startRule(json, rule);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("dropped");
        for (Merged.Dropped dropped : merged.dropped()) {
            startRule(json, dropped.rule());
            json.writeStringField("reason", Names.of(dropped.reason()));
            Json.strings(json, "by", dropped.by());
            json.writeEndObject();
        }
        json.writeEndArray();
        Json.finish(json);
    }

    private static void vocabulary(JsonGenerator json, Vocabulary vocabulary) throws IOException {
        json.writeObjectFieldStart("attributes");
        for (Attribute attribute : vocabulary.attributes()) {
            if (attribute.isBoolean()) {
                json.writeStringField(attribute.name(), "boolean");
            } else {
                Json.strings(json, attribute.name(), attribute.values());
            }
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
            Json.conditions(json, group);
        }
        json.writeEndArray();
    }

    private static void startRule(JsonGenerator json, Rule rule) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", rule.id());
        json.writeStringField("team", rule.origin().team());
        if (!rule.origin().description().isEmpty()) {
            json.writeStringField("description", rule.origin().description());
        }
        json.writeFieldName("when");
        Json.conditions(json, rule.when());
        if (!rule.unless().isEmpty()) {
            json.writeArrayFieldStart("unless");
            for (Rule.Unless entry : rule.unless()) {
                json.writeStartObject();
                json.writeFieldName("when");
                Json.conditions(json, entry.when());
                json.writeStringField("by", entry.by());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeObjectFieldStart("then");
        Json.condition(json, rule.then());
        json.writeEndObject();
        if (rule.isFinal()) {
            json.writeBooleanField("final", true);
        }
        if (!rule.sharedWith().isEmpty()) {
            Json.strings(json, "sharedWith", rule.sharedWith());
        }
        json.writeStringField("source", rule.place().brief());
    }
}
