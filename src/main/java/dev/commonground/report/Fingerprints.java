package dev.commonground.report;

import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Wording;
import dev.commonground.source.QuotedRule;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;

/** Gives each finding an id that stays the same in the next run, even if its rules have moved. */
final class Fingerprints {
    private static final long FNV_OFFSET = 0xcbf29ce484222325L;
    private static final Pattern LINE_NUMBER = Pattern.compile(":[0-9]+");

    private final Map<String, Integer> occurrences = new HashMap<>();

    /** Hashes what the finding is about, and no line number. The rules' hashes are added up, so that their order does not matter. */
    String of(Finding finding) {
        long hash = hash(hash(FNV_OFFSET, finding.check().id()), finding.subject());
        if (finding.rules().isEmpty()) {
            hash = hash(
                    hash(hash, finding.place().source().path()),
                    LINE_NUMBER.matcher(Wording.title(finding)).replaceAll(""));
        }
        long start = hash;
        for (QuotedRule rule : finding.rules()) {
            long side = hash(
                    hash(hash(start, rule.id()), rule.then().attribute()),
                    rule.then().values().get(0));
            hash += side ^ (side >>> 29);
        }
        String key = HexFormat.of().toHexDigits(hash);
        return key + ":" + occurrences.merge(key, 1, Integer::sum);
    }

    /** 64-bit FNV-1a. A marker follows the text, so that "ab", "c" and "a", "bc" differ. */
    private static long hash(long start, String text) {
        long hash = start;
        for (int i = 0; i <= text.length(); i++) {
            hash = (hash ^ (i < text.length() ? text.charAt(i) : 0xffff)) * 0x100000001b3L;
        }
        return hash;
    }
}
