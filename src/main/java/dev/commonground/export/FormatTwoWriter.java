package dev.commonground.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.commonground.policy.MergedRules;
import dev.commonground.text.YamlText;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** Writes format 2. Its last byte closes a bracket, so that no shorter part of it is a whole document. */
final class FormatTwoWriter {
    private FormatTwoWriter() {}

    static void json(MergedRules merged, OutputStream out) throws IOException {
        JsonGenerator json = JsonOutput.open(out, 2);
        for (Map.Entry<String, Object> entry : FormatTwo.of(merged).entrySet()) {
            json.writeFieldName(entry.getKey());
            JsonOutput.data(json, entry.getValue());
        }
        json.writeEndObject();
        json.flush();
    }

    static void yaml(MergedRules merged, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        StringBuilder rule = new StringBuilder();
        String start = "";
        for (Map.Entry<String, Object> entry : FormatTwo.of(merged).entrySet()) {
            text.append(start).append(entry.getKey()).append(':');
            start = "\n";
            if (entry.getValue() instanceof Map<?, ?> map
                    && !map.isEmpty()
                    && !entry.getKey().equals("end")) {
                for (Map.Entry<?, ?> inner : map.entrySet()) {
                    text.append("\n  ")
                            .append(YamlText.flow(inner.getKey()))
                            .append(": ")
                            .append(YamlText.flow(inner.getValue()));
                }
            } else if (entry.getValue() instanceof List<?> list && !list.isEmpty()) {
                for (Object item : list) {
                    if (entry.getKey().equals("exclusive")) {
                        text.append("\n  - ").append(YamlText.flow(item));
                    } else {
                        rule.setLength(0);
                        block((Map<?, ?>) item, "  ", rule);
                        text.write(rule.toString());
                    }
                }
            } else {
                text.append(' ').append(YamlText.flow(entry.getValue()));
            }
        }
        text.flush();
    }

    /** A rule, or an entry of its {@code unless}, with a line for each key. */
    private static void block(Map<?, ?> item, String indent, StringBuilder text) {
        String marker = "- ";
        for (Map.Entry<?, ?> entry : item.entrySet()) {
            text.append('\n')
                    .append(indent)
                    .append(marker)
                    .append(entry.getKey().toString())
                    .append(':');
            marker = "  ";
            if (entry.getKey().equals("unless")) {
                for (Object inner : (List<?>) entry.getValue()) {
                    block((Map<?, ?>) inner, indent + "    ", text);
                }
            } else {
                YamlText.appendFlow(entry.getValue(), text.append(' '));
            }
        }
    }
}
