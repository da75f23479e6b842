package dev.commonground.export;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.commonground.collect.Maps;
import dev.commonground.source.Declaration;
import dev.commonground.source.Term;
import dev.commonground.value.Schemas;
import dev.commonground.value.Types;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The JSON Schema of policy files, with one project's attributes and values wherever the general one takes any name. */
public final class ProjectSchema {
    public static final String FILE_NAME = "policy.schema.json";

    private final Map<String, Object> definitions = new LinkedHashMap<>();

    /** Attributes of one kind, such as all booleans, share their definitions. */
    private final Map<List<Object>, String> kinds = new HashMap<>();

    private ProjectSchema() {}

    /** With no declarations, it is the general schema. */
    public static void write(List<Declaration> declarations, OutputStream out) throws IOException {
        ProjectSchema schema = new ProjectSchema();
        if (!declarations.isEmpty()) {
            schema.define(declarations);
        }
        try (InputStream general =
                        requireNonNull(ProjectSchema.class.getResourceAsStream("/dev/commonground/" + FILE_NAME));
                JsonParser parser = new JsonFactory().createParser(general)) {
            JsonGenerator json = JsonOutput.generator(out, 4);
            json.writeStartObject();
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                if (parser.currentName().equals("definitions")) {
                    schema.writeDefinitions(parser, json);
                } else {
                    json.copyCurrentStructure(parser);
                }
            }
            json.writeEndObject();
            json.writeRaw('\n');
            json.flush();
        }
    }

    private void define(List<Declaration> declarations) {
        Map<String, Object> conditions = new LinkedHashMap<>();
        Map<String, Object> facts = new LinkedHashMap<>();
        List<String> flags = new ArrayList<>();
        for (Declaration declaration : declarations) {
            String kind = kindOf(declaration);
            Map<String, Object> value = Schemas.reference("value-" + kind);
            conditions.put(declaration.name(), described(declaration, Schemas.reference("condition-" + kind)));
            Map<String, Object> fact = declaration.type() == Types.SET
                    ? Schemas.anyOf(Schemas.reference("condition-" + kind), Maps.of("type", "array", "maxItems", 0))
                    : value;
            boolean takesNull = declaration.supply().hasFallback();
            facts.put(
                    declaration.name(),
                    described(declaration, takesNull ? Schemas.anyOf(fact, Map.of("type", "null")) : fact));
            if (declaration.isBoolean()) {
                flags.add(declaration.name());
            }
            if (declaration.isBoolean() && !declaration.supply().isOptional()) {
                flags.add("not " + declaration.name());
            }
        }
        conditions.putIfAbsent(
                Term.ANY_OF,
                Maps.of(
                        "description",
                        "Maps of conditions, of which one must hold.",
                        "$ref",
                        "#/definitions/alternatives"));
        definitions.put("flag", flags.isEmpty() ? false : Maps.of("type", "string", "enum", flags));
        definitions.put(
                "conditionMap", Maps.of("type", "object", "additionalProperties", false, "properties", conditions));
        definitions.put("factMap", Maps.of("type", "object", "additionalProperties", false, "properties", facts));
    }

    private String kindOf(Declaration declaration) {
        List<Object> traits = List.of(
                declaration.type(),
                declaration.values(),
                declaration.order().isOrdered(),
                declaration.supply().isOptional());
        String kind = kinds.get(traits);
        if (kind == null) {
            kind = String.valueOf(kinds.size() + 1);
            kinds.put(traits, kind);
            definitions.put("value-" + kind, declaration.type().schema(declaration.values()));
            definitions.put(
                    "condition-" + kind,
                    ValueSchema.condition(
                            declaration, Schemas.reference("value-" + kind), Schemas.reference("condition-" + kind)));
        }
        return kind;
    }

    private static Map<String, Object> described(Declaration declaration, Map<String, Object> schema) {
        Map<String, Object> described =
                Maps.of("description", (declaration.description() + "\n\n" + declaration.toYaml()).strip());
        described.putAll(schema);
        return described;
    }

    private void writeDefinitions(JsonParser general, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("definitions");
        general.nextToken();
        while (general.nextToken() == JsonToken.FIELD_NAME) {
            if (definitions.containsKey(general.currentName())) {
                general.nextToken();
                general.skipChildren();
            } else {
                json.copyCurrentStructure(general);
            }
        }
        for (Map.Entry<String, Object> definition : definitions.entrySet()) {
            json.writeFieldName(definition.getKey());
            JsonOutput.data(json, definition.getValue());
        }
        json.writeEndObject();
    }
}
