package dev.commonground.value;

import dev.commonground.text.Names;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whole numbers of any size. */
public final class IntegerType extends OrderedType<BigDecimal> {
    IntegerType() {}

    @Override
    public String word() {
        return "integer";
    }

    @Override
    public String withArticle() {
        return "an integer";
    }

    @Override
    public boolean isNumber() {
        return true;
    }

    @Override
    public ValueType wider() {
        return Types.NUMBER;
    }

    @Override
    public BigDecimal parse(String text) {
        BigDecimal number = NumberType.decimal(text, this, "write digits with no unit or separator, such as `1500`.");
        if (number.scale() > 0) {
            throw new BadValue(
                    quoted(Names.trim(text)) + " is not an integer",
                    "write a whole number, or declare the attribute as a `number`.");
        }
        return number;
    }

    @Override
    public String print(BigDecimal value) {
        return value.toPlainString();
    }

    @Override
    public int compare(BigDecimal one, BigDecimal other) {
        return one.compareTo(other);
    }

    @Override
    public @Nullable BigDecimal between(@Nullable BigDecimal low, @Nullable BigDecimal high) {
        if (low == null) {
            return high == null ? BigDecimal.ZERO : high.subtract(BigDecimal.ONE);
        }
        BigDecimal next = low.add(BigDecimal.ONE);
        return high == null || next.compareTo(high) < 0 ? next : null;
    }

    @Override
    public List<String> neighbours(String text) {
        BigDecimal number = Types.NUMBER.parse(text);
        return Stream.of(RoundingMode.FLOOR, RoundingMode.CEILING)
                .map(mode -> print(number.setScale(0, mode)))
                .distinct()
                .toList();
    }

    @Override
    public BigDecimal toJava(List<String> texts) {
        return new BigDecimal(texts.get(0));
    }

    @Override
    public Map<String, Object> schema(List<String> listed) {
        return Schemas.matching(
                List.of("integer", "string"),
                NumberType.SCHEMA_PATTERN,
                "Write a whole number, or a range such as \">= 7\".");
    }

    @Override
    public String inFeel(String value) {
        return value;
    }
}
