package dev.commonground.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Vocabulary;
import dev.commonground.text.Names;
import dev.commonground.text.YamlText;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes {@code merged-policy.yaml}: in format 1 if that can hold the policy. */
public final class MergedYaml {
    private static final int FLUSH_AT = 1 << 15;

    private final OutputStream out;
    private final StringBuilder text = new StringBuilder();
    private final @Nullable String[] atoms;
    private final Map<String, String> names = new HashMap<>();

    private MergedYaml(Vocabulary vocabulary, OutputStream out) {
        this.out = out;
        this.atoms = new String[vocabulary.atomCount()];
    }

    public static void write(MergedRules merged, OutputStream out) throws IOException {
        if (!merged.isPlain()) {
            FormatTwoWriter.yaml(merged, out);
            return;
        }
        MergedYaml yaml = new MergedYaml(merged.vocabulary(), out);
        yaml.text.append("format: 1\nstrategy: ").append(Names.of(merged.strategy()));
        yaml.vocabulary(merged.vocabulary());
        yaml.list("rules", merged.rules());
        for (Rule rule : merged.rules()) {
            yaml.rule(rule);
        }
        yaml.list("dropped", merged.dropped());
        for (MergedRules.Dropped dropped : merged.dropped()) {
            yaml.rule(dropped.rule());
            yaml.line("    reason: ").append(Names.of(dropped.reason()));
            yaml.line("    by: ").append(YamlText.list(dropped.by()));
        }
        out.write(yaml.text.append('\n').toString().getBytes(UTF_8));
    }

    private void vocabulary(Vocabulary vocabulary) throws IOException {
        line(vocabulary.attributes().isEmpty() ? "attributes: {}" : "attributes:");
        for (Attribute attribute : vocabulary.attributes()) {
            line("  ").append(attribute.declaration().toYaml());
        }
        if (!vocabulary.described().isEmpty()) {
            line("descriptions:");
        }
        for (Attribute attribute : vocabulary.described()) {
            line("  ")
                    .append(YamlText.text(attribute.name()))
                    .append(": ")
                    .append(YamlText.text(attribute.description()));
        }
        list("exclusive", vocabulary.groups());
        for (Conjunction group : vocabulary.groups()) {
            conditions("  - ", group);
        }
    }

    private void rule(Rule rule) throws IOException {
        line("  - id: ").append(YamlText.text(rule.id()));
        line("    team: ").append(quoted(rule.header().team()));
        if (!rule.header().description().isEmpty()) {
            line("    description: ").append(YamlText.text(rule.header().description()));
        }
        conditions("    when: ", rule.when());
        if (!rule.unless().isEmpty()) {
            line("    unless:");
        }
        for (Rule.Unless entry : rule.unless()) {
            conditions("      - when: ", entry.when());
            line("        by: ").append(YamlText.text(entry.by()));
        }
        line("    then: {").append(snippet(rule.then())).append('}');
        if (rule.isFinal()) {
            line("    final: true");
        }
        if (!rule.sharedWith().isEmpty()) {
            line("    sharedWith: ").append(YamlText.list(rule.sharedWith()));
        }
        // A colon before a digit needs no quotes, outside of brackets.
        String place = rule.place().brief();
        String file = rule.place().source().label();
        line("    source: ").append(quoted(file).equals(file) ? place : YamlText.text(place));
    }

    /** For the names of teams and files, which many rules repeat. */
    private String quoted(String name) {
        return names.computeIfAbsent(name, YamlText::text);
    }

    private void conditions(String start, Conjunction conditions) throws IOException {
        line(start).append('{');
        for (int i = 0; i < conditions.size(); i++) {
            text.append(i == 0 ? "" : ", ").append(snippet(conditions.get(i)));
        }
        text.append('}');
    }

    private String snippet(Condition condition) {
        String snippet = condition.isAtom() ? atoms[condition.atom()] : yaml(condition);
        if (snippet == null) {
            snippet = yaml(condition);
            atoms[condition.atom()] = snippet;
        }
        return snippet;
    }

    private void list(String key, List<?> items) throws IOException {
        line(key).append(items.isEmpty() ? ": []" : ":");
    }

    private StringBuilder line(String start) throws IOException {
        if (text.length() > FLUSH_AT) {
            out.write(text.toString().getBytes(UTF_8));
            text.setLength(0);
        }
        return text.append('\n').append(start);
    }

    private static String yaml(Condition condition) {
        Attribute attribute = condition.attribute();
        if (condition.isAtom()) {
            return YamlText.text(attribute.name()) + ": " + yaml(attribute, condition.value());
        }
        StringJoiner values = new StringJoiner(", ", "[", "]");
        for (int value : condition.values().toArray()) {
            values.add(yaml(attribute, value));
        }
        return YamlText.text(attribute.name()) + ": " + values;
    }

    private static String yaml(Attribute attribute, int value) {
        String name = attribute.names().get(value);
        return attribute.isBoolean() ? name : YamlText.text(name);
    }
}
