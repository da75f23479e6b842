package dev.commonground.read.dmn;

import dev.commonground.value.ValueType;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A resolved {@code typeRef}.
 *
 * @param base null if the type is not stated, or is one that rules cannot test
 * @param allowed the FEEL of the values that it allows, or empty
 * @param beyond why rules cannot test it, or empty
 */
record FeelType(
        @Nullable ValueType base,
        String allowed,
        boolean isCollection,
        String beyond,
        Function<String, FeelType> components) {
    static final FeelType ANY = of(null, "");

    static FeelType of(@Nullable ValueType base, String beyond) {
        return new FeelType(base, "", false, beyond, name -> FeelType.ANY);
    }

    boolean saysNothing() {
        return base == null && beyond.isEmpty();
    }

    /** This type, completed by another one of the same variable wherever this one says nothing. */
    FeelType or(FeelType other) {
        boolean takesValues = allowed.isEmpty() && (base == null || base == other.base);
        return new FeelType(
                saysNothing() ? other.base : base,
                takesValues ? other.allowed : allowed,
                isCollection || other.isCollection,
                saysNothing() ? other.beyond : beyond,
                components);
    }
}
