package dev.commonground.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.commonground.merged.WholePolicy;
import dev.commonground.text.YamlText;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;

/** Writes {@code merged-policy.yaml}, with a line for each attribute and for each key of a rule. */
public final class MergedYaml {
    private static final int BUFFER = 1 << 15;

    private final OutputStream out;
    private final StringBuilder text = new StringBuilder();

    private MergedYaml(OutputStream out) {
        this.out = out;
    }

    public static void write(WholePolicy policy, MergedFormat format, OutputStream out) throws IOException {
        MergedYaml yaml = new MergedYaml(out);
        yaml.keys(MergedDocument.of(policy, format), "\n");
        yaml.text.append(format.ending());
        yaml.flush();
    }

    /** Writes a map with a line for each key. The first line has been started, and each further one starts with {@code newLine}. */
    private void keys(Map<?, ?> map, String newLine) throws IOException {
        String start = "";
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            text.append(start).append(entry.getKey()).append(':');
            value(entry.getKey().toString(), entry.getValue(), newLine);
            start = newLine;
        }
    }

    private void value(String key, Object value, String newLine) throws IOException {
        if (value instanceof Map<?, ?> map
                && !map.isEmpty()
                && List.of("attributes", "descriptions", "each").contains(key)) {
            map.forEach((name, data) -> flow(
                    data,
                    YamlText.appendFlow(name, text.append(newLine).append("  ")).append(':')));
        } else if (value instanceof List<?> groups && !groups.isEmpty() && key.equals("exclusive")) {
            groups.forEach(group -> flow(group, text.append(newLine).append("  -")));
        } else if (value instanceof List<?> items
                && !items.isEmpty()
                && List.of("rules", "dropped", "unless", "gates").contains(key)) {
            for (Object item : items) {
                text.append(newLine).append("  - ");
                keys((Map<?, ?>) item, newLine + "    ");
                if (text.length() > BUFFER) {
                    flush();
                }
            }
        } else {
            flow(value, text);
        }
    }

    private static void flow(Object data, StringBuilder line) {
        YamlText.appendFlow(data, line.append(' '));
    }

    private void flush() throws IOException {
        out.write(text.toString().getBytes(UTF_8));
        text.setLength(0);
    }
}
