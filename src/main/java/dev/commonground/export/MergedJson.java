package dev.commonground.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.commonground.merged.WholePolicy;
import dev.commonground.policy.MergedRules;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Writes {@code merged-policy.json}, with a line for each attribute and each rule. */
public final class MergedJson {
    private MergedJson() {}

    public static void write(WholePolicy policy, MergedFormat format, OutputStream out) throws IOException {
        JsonGenerator json = JsonOutput.generator(out, 2);
        JsonOutput.data(json, MergedDocument.of(policy, format));
        json.writeRaw(format.ending());
        json.flush();
    }

    /** The policy in format 2 on one line, or an empty text if it has too many rules, attributes or bytes. */
    public static String ifSmall(MergedRules merged, int mostRules, int mostAttributes, int mostBytes)
            throws IOException {
        if (merged.rules().size() + merged.dropped().size() > mostRules
                || merged.vocabulary().attributes().size() > mostAttributes) {
            return "";
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(new WholePolicy(merged), MergedFormat.TWO, new SizeGuard(bytes, mostBytes));
        } catch (SizeGuard.Passed tooLarge) {
            return "";
        }
        return bytes.toString(UTF_8).replace('\n', ' ');
    }
}
