package dev.commonground.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads JSON with a parser that takes nothing else. */
public final class JsonTree {
    private static final JsonMapper MAPPER = new JsonMapper();

    private JsonTree() {}

    public static JsonNode of(String text) {
        return MAPPER.readTree(text);
    }

    public static JsonNode of(Path file) throws IOException {
        return of(Files.readString(file));
    }
}
