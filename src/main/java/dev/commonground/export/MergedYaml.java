package dev.commonground.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.MergedRules;
import dev.commonground.source.Place;
import dev.commonground.text.YamlText;
import java.io.IOException;
import java.io.OutputStream;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes {@code merged-policy.yaml}, with a line for each attribute and for each key of a rule. */
public final class MergedYaml implements MergedSyntax {
    private static final int FLUSH_AT = 1 << 15;
    private static final String[] KEY_STARTS = {"\n", "\n  ", "\n    ", "\n      ", "\n        "};
    private static final String[] ITEM_STARTS = {"", "", "\n  - ", "\n    - ", "\n      - "};

    private final MergedFormat format;
    private final OutputStream out;
    private final StringBuilder text = new StringBuilder();
    private final @Nullable String[] atoms;
    private int depth;

    /** What begins the next line: nothing in the first, and a dash in the first of an item. */
    private String start = "";

    /** Whether the last map or list that was started has no line yet. */
    private boolean isEmpty;

    private MergedYaml(int atomCount, MergedFormat format, OutputStream out) {
        this.format = format;
        this.out = out;
        this.atoms = new String[atomCount];
    }

    public static void write(MergedRules merged, MergedFormat format, OutputStream out) throws IOException {
        MergedDocument.write(merged, format, new MergedYaml(merged.vocabulary().atomCount(), format, out));
    }

    @Override
    public MergedSyntax key(MergedKey key) throws IOException {
        line().append(key.text).append(':');
        return this;
    }

    @Override
    public MergedSyntax name(String name) throws IOException {
        line().append(YamlText.text(name)).append(':');
        return this;
    }

    @Override
    public MergedSyntax item() throws IOException {
        line().append('-');
        return this;
    }

    private StringBuilder line() throws IOException {
        if (text.length() > FLUSH_AT) {
            flush();
        }
        text.append(start);
        start = KEY_STARTS[depth];
        isEmpty = false;
        return text;
    }

    @Override
    public void text(String value) {
        text.append(' ').append(YamlText.text(value));
    }

    @Override
    public void data(Object data) {
        YamlText.appendFlow(data, text.append(' '));
    }

    @Override
    public void listed(Conjunction conditions) {
        text.append(" {");
        for (int i = 0; i < conditions.size(); i++) {
            text.append(i == 0 ? "" : ", ").append(snippet(conditions.get(i)));
        }
        text.append('}');
    }

    @Override
    public void listed(Condition condition) {
        text.append(" {").append(snippet(condition)).append('}');
    }

    private String snippet(Condition condition) {
        String snippet = condition.isAtom() ? atoms[condition.atom()] : yaml(condition);
        if (snippet == null) {
            snippet = yaml(condition);
            atoms[condition.atom()] = snippet;
        }
        return snippet;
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

    @Override
    public void place(Place place) {
        String file = place.source().label();
        if (YamlText.isPlain(file)) {
            // A colon before a digit needs no quotes outside of brackets, and format 1 gives it none.
            String quote = format == MergedFormat.ONE ? "" : "\"";
            text.append(' ')
                    .append(quote)
                    .append(file)
                    .append(':')
                    .append(place.line())
                    .append(quote);
        } else {
            text(place.brief());
        }
    }

    @Override
    public void startMap() {
        open();
    }

    @Override
    public void endMap() {
        close(" {}");
    }

    @Override
    public void startList() {
        open();
    }

    @Override
    public void endList() {
        close(" []");
    }

    @Override
    public void startItem() {
        start = ITEM_STARTS[++depth];
    }

    @Override
    public void endItem() {
        start = KEY_STARTS[--depth];
    }

    private void open() {
        start = KEY_STARTS[++depth];
        isEmpty = true;
    }

    private void close(String empty) {
        if (isEmpty) {
            text.append(empty);
        }
        start = KEY_STARTS[--depth];
        isEmpty = false;
    }

    @Override
    public void finish() throws IOException {
        text.append(format.ending());
        flush();
    }

    private void flush() throws IOException {
        out.write(text.toString().getBytes(UTF_8));
        text.setLength(0);
    }
}
