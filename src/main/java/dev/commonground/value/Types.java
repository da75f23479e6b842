package dev.commonground.value;

import dev.commonground.text.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The list of types. */
public final class Types {
    public static final BooleanType BOOLEAN = new BooleanType();
    public static final ListType LIST = new ListType();
    public static final IntegerType INTEGER = new IntegerType();
    public static final NumberType NUMBER = new NumberType();
    public static final DateType DATE = new DateType();
    public static final TimeType TIME = new TimeType();
    public static final DateTimeType DATETIME = new DateTimeType();
    public static final VersionType VERSION = new VersionType();
    public static final IpType IP = new IpType();
    public static final TextType TEXT = new TextType();
    public static final SetType SET = new SetType();

    /** Those that a policy file can name. A list is declared by its values. */
    public static final List<ValueType> NAMED =
            List.of(BOOLEAN, INTEGER, NUMBER, DATE, TIME, DATETIME, VERSION, IP, TEXT, SET);

    public static final List<ValueType> ORDERED =
            NAMED.stream().filter(ValueType::hasOrder).toList();
    public static final List<String> WORDS = NAMED.stream().map(ValueType::word).toList();

    private Types() {}

    /** The type that one of the {@link #WORDS} stands for, or null. */
    public static @Nullable ValueType named(String word) {
        int position = WORDS.indexOf(Names.fold(word));
        return position < 0 ? null : NAMED.get(position);
    }
}
