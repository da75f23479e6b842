package dev.commonground.value;

import dev.commonground.text.Names;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Versions of software, in the order that Maven gives the usual ones. Each keeps the spelling in which it was typed. */
public final class VersionType extends OrderedType<Version> {
    private static final Pattern SYNTAX = Pattern.compile("[vV]?[0-9]++(?:[.+_-]?[0-9A-Za-z]++)*+");
    private static final Pattern WILDCARD = Pattern.compile(".*\\.[xX*]");
    private static final Pattern LONG_NUMBER = Pattern.compile("(?<![0-9])[0-9]{101}");
    private static final Pattern MAVEN_RANGE =
            Pattern.compile("([\\[(]) *([\\w.+-]*) *(?:(,) *([\\w.+-]*) *)?([\\])])");
    private static final Pattern BETWEEN_RANGES = Pattern.compile("(?<=[\\])]) *, *(?=[\\[(])");
    private static final int MOST_NUMBERS_OF_A_SAMPLE = 5;

    VersionType() {}

    @Override
    public String word() {
        return "version";
    }

    @Override
    public String withArticle() {
        return "a version";
    }

    @Override
    public Version parse(String typed) {
        String text = Names.trim(typed);
        if (WILDCARD.matcher(text).matches()
                || !SYNTAX.matcher(text).matches()
                || LONG_NUMBER.matcher(text).find()) {
            throw new BadValue(
                    quoted(text) + " is not a version",
                    "write numbers between dots and perhaps a qualifier, such as `2.17.1` or `3.0-rc1`. For all of 2.x, write the range `\"[2,3)\"`.");
        }
        return Version.of(text);
    }

    @Override
    public String print(Version value) {
        return value.typed();
    }

    @Override
    public String identity(String value) {
        return parse(value).key();
    }

    @Override
    public int compare(Version one, Version other) {
        return one.key().compareTo(other.key());
    }

    /** Prefers plain numbers. If none fits, one of the last two candidates always does. */
    @Override
    public Version between(@Nullable Version low, @Nullable Version high) {
        List<String> candidates = new ArrayList<>();
        if (low != null) {
            candidates.addAll(withANumberChanged(low, BigInteger.ONE));
        }
        if (high != null) {
            candidates.addAll(withANumberChanged(high, BigInteger.ONE.negate()));
        }
        candidates.add(low == null ? "1.0" : low.typed() + "-sp");
        candidates.add(high == null ? "1.0" : high.typed() + "-alpha");
        return candidates.stream()
                .map(Version::of)
                .filter(one -> (low == null || compare(low, one) < 0) && (high == null || compare(one, high) < 0))
                .findFirst()
                .orElseThrow();
    }

    /** For 1.9 and a step of one: 2.0, 1.10, 1.9.1 and so on. */
    private static List<String> withANumberChanged(Version version, BigInteger step) {
        String[] numbers = version.typed()
                .replaceFirst("^[vV]", "")
                .replaceFirst("\\.?[^0-9.].*", "")
                .split("\\.", -1);
        List<String> changed = new ArrayList<>();
        StringBuilder before = new StringBuilder();
        for (int at = 0; at < MOST_NUMBERS_OF_A_SAMPLE; at++) {
            BigInteger number = at < numbers.length ? new BigInteger(numbers[at]) : BigInteger.ZERO;
            if (number.add(step).signum() >= 0) {
                changed.add(before.toString() + number.add(step) + (at == 0 ? ".0" : ""));
            }
            before.append(number).append('.');
        }
        return changed;
    }

    /** Reads Maven's {@code [1.0,2.0)}, {@code [1.5]} and {@code (,1.0],[1.2,)}. */
    @Override
    public List<String> asRanges(String condition) {
        List<String> ranges = new ArrayList<>();
        for (String part : BETWEEN_RANGES.split(condition, -1)) {
            Matcher range = MAVEN_RANGE.matcher(part);
            String plain = range.matches() && !part.contains("..") ? asRange(range) : null;
            if (plain == null) {
                return List.of(condition);
            }
            ranges.add(plain);
        }
        return ranges;
    }

    private static @Nullable String asRange(Matcher range) {
        boolean hasLow = range.group(1).equals("[");
        boolean hasHigh = range.group(5).equals("]");
        String low = range.group(2);
        if (range.group(3) == null) {
            return hasLow && hasHigh && !low.isEmpty() ? low : null;
        }
        String high = range.group(4);
        if (low.isEmpty()) {
            return high.isEmpty() ? null : (hasHigh ? "<= " : "< ") + high;
        }
        return high.isEmpty() ? (hasLow ? ">= " : "> ") + low : range.group(1) + low + ".." + high + range.group(5);
    }

    @Override
    public String textOf(Object value) {
        if (value instanceof Double || value instanceof Float) {
            throw new BadValue(
                    quoted(value.toString()) + " is a floating-point number, which cannot tell 1.1 from 1.10",
                    "give the version as a string.");
        }
        return value.toString();
    }

    @Override
    public String toJava(List<String> texts) {
        return texts.get(0);
    }

    @Override
    public Map<String, Object> schema(List<String> listed) {
        return Schemas.matching(
                List.of("number", "string"),
                "^[-+_.,0-9A-Za-z<>=()\\[\\] ]*[0-9][-+_.,0-9A-Za-z<>=()\\[\\] ]*$",
                "Write a version such as 2.17.1, or a range such as \"[2.0,2.17.1)\".");
    }

    @Override
    public String inFeel(String value) {
        return Types.TEXT.inFeel(value);
    }
}
