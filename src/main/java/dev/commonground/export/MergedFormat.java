package dev.commonground.export;

import dev.commonground.policy.Attribute;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import dev.commonground.source.Declaration;
import dev.commonground.value.Types;
import dev.commonground.value.ValueType;
import java.util.Set;

/** The versions of a merged policy's format. */
public enum MergedFormat {
    /** It lists every value that a condition allows. */
    ONE(1, "\n"),
    /** It ends with a closing bracket, so a file that is cut short is never a valid document. */
    TWO(2, ""),
    /** Format 2, with further types and keys. */
    THREE(3, "");

    private static final Set<ValueType> TYPES_OF_FORMAT_THREE =
            Set.of(Types.TIME, Types.DATETIME, Types.VERSION, Types.IP);

    private final int version;
    private final String ending;

    MergedFormat(int version, String ending) {
        this.ending = ending;
        this.version = version;
    }

    /** The earliest format that can hold the policy, so that applications built for that format can load it. */
    public static MergedFormat of(Policy policy) {
        if (!policy.documents().isEmpty()
                || policy.vocabulary().declared().stream()
                        .map(Attribute::declaration)
                        .anyMatch(MergedFormat::needsFormatThree)) {
            return THREE;
        }
        boolean isOfFormatOne = policy.guarantees().isEmpty()
                && policy.tables().isEmpty()
                && policy.winsWithoutRules().isEmpty()
                && policy.vocabulary().declared().stream()
                        .map(Attribute::declaration)
                        .allMatch(declared ->
                                declared.isOnlyValues() && declared.contract().isNone())
                && policy.rules().stream().map(Rule::header).allMatch(MergedFormat::isOfFormatOne);
        return isOfFormatOne ? ONE : TWO;
    }

    private static boolean needsFormatThree(Declaration declared) {
        return TYPES_OF_FORMAT_THREE.contains(declared.type())
                || !declared.supply().isNone();
    }

    private static boolean isOfFormatOne(RuleHeader rule) {
        return rule.rank() == null
                && rule.form().conditions().isEmpty()
                && rule.accepts().stream().allMatch(entry -> entry.with().isEmpty());
    }

    int version() {
        return version;
    }

    /** The text that follows the document's last bracket or value. */
    String ending() {
        return ending;
    }
}
