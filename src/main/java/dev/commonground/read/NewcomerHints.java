package dev.commonground.read;

import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Fix;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.diagnostic.Message;
import dev.commonground.source.Declaration;
import dev.commonground.source.Place;
import dev.commonground.source.RangeText;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import dev.commonground.text.YamlText;
import dev.commonground.value.Types;
import dev.commonground.value.ValueType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Hints for people who use the words of other rule languages: each says how to write the same thing here. */
public final class NewcomerHints {
    public static final String HOW_TO_NEGATE =
            "To negate, write `not name` for a boolean attribute, and `name: {not: value}` for any other.";

    public static final String HOW_TO_TEST_FOR_ABSENT =
            "for a fact that is not given, write `{exists: false}`, and declare the attribute with `optional: true`.";
    private static final String EITHER =
            "for any of several values, write a list of values, such as `env: [dev, prod]`."
                    + " For either of two conditions, write `anyOf: [{env: prod}, {hotfix: true}]`.";
    private static final String ALL =
            "all conditions of one map must hold: write them side by side, such as `{env: prod, hotfix: true}`.";

    private static final Set<String> TYPES = words(
            "string str text int integer long short number numeric float double decimal"
                    + " date datetime time timestamp duration list array set map object enum any flag true false uuid url char varchar real bigint");
    private static final Pattern SEVERAL_VALUES = Pattern.compile(".*(\\||;|\\.\\.| or | / ).*|\\d+ ?- ?\\d+");
    private static final Pattern COMPARISON = Pattern.compile("(?i)([\\w -]+?) *(==?|!=|<>| is not | is | in ) *(.+)");
    private static final Pattern ORDER = Pattern.compile("([\\w -]+?) *([<>]=?) *([\\w.+-]+)");
    private static final Pattern NEGATED = Pattern.compile("(?i)(?:!=?|<>|~|not |except )\\s*\\(?(.+?)\\)?");

    private static final Set<String> BLANKS =
            Set.of("<your reason>", "<value>", "<true or false>", "<its values>", "your reason");
    private static final Map<String, String> KEYS = new HashMap<>();

    static {
        key("a rule", "if condition conditions match where given", "write `when` in its place.");
        key("a rule", "name rule key", "write `id` in its place.");
        key("a rule", "do action actions effect result decision set", "write `then` in its place.");
        key("a rule", "title comment reason message note", "write `description` in its place.");
        key(
                "a rule",
                "else otherwise default",
                "write a second rule with no `when`: that is the default, and this rule is an exception to it.");
        key(
                "a rule",
                "priority salience order weight precedence overrides override",
                "remove it: the more specific rule wins."
                        + " Where neither is more specific, give `yieldsTo` to the rule that should lose. To go by the order of the rules, begin the file with `wins: first`.");
        key("a rule", "except not exception exceptions", "write `unless` in its place.");
        key("a rule", "or any anyof", "move it into `when`, such as `when: {anyOf: [{env: prod}, {hotfix: true}]}`.");
        key("a rule", "wins", "write `wins` at the top of the file, where it holds for all rules.");
        key("a rule", "and all allof", "move its conditions into `when`, where all must hold.");
        key(
                "a rule",
                "enabled disabled active",
                "remove it: every rule in a file counts. To switch one off, make it a comment.");
        key("a rule", "team owner", "write `team` at the top of the file, where it holds for all rules.");
        key("a guarantee", "given if", "write `when` in its place.");
        key("a guarantee", "then", "write `expect` in its place.");
        key("a guarantee", "accept final", "remove it: a guarantee always holds, or fails the run.");
        key("a policy file", "invariants properties assertions", "write `guarantees` in its place.");
        key("an example", "when if input facts", "write `given` in its place.");
        key("an example", "then output result", "write `expect` in its place.");
        key(
                "a declaration",
                "minimum maximum range",
                "write `min` and `max`, with a `type` of " + Phrases.anyOf(Lists.map(Types.ORDERED, ValueType::word))
                        + ".");
        key("a declaration", "pattern", "write `type: text`, and put the pattern in the condition of a rule.");
        key("a declaration", "enum options oneof", "write `values` in its place.");
        key("a declaration", "path field jsonpath source", "write `from` in its place.");
        key("a gate", "given if match", "write `when` in its place.");
        key("a gate", "then require assert", "write `expect` in its place.");
        key("a gate", "message", "write `description` in its place.");
        key("a gate", "level", "write `severity` in its place.");
        key("a policy file", "foreach", "write `each` in its place.");
        key("a declaration", "nullable", "write `optional` in its place.");
        key("a policy file", "variables vars inputs facts vocabulary", "write `attributes` in its place.");
        key("a policy file", "policies policy", "write `rules` in its place.");
        key("a policy file", "table spreadsheets dmn csv", "write `tables` in its place.");
        key("a policy file", "tests", "write `examples` in its place.");
    }

    private NewcomerHints() {}

    private static Set<String> words(String text) {
        return Set.of(text.split(" ", -1));
    }

    private static void key(String shape, String guesses, String advice) {
        words(guesses).forEach(guess -> KEYS.put(shape + ":" + guess, advice));
    }

    /** The hint for an unknown key in a kind of map, such as {@code a rule}. */
    public static @Nullable String forKey(String shape, String key) {
        return KEYS.get(shape + ":" + Names.fold(key));
    }

    public static String negation(String typed) {
        String name = Phrases.shortened(typed);
        return "to negate a boolean attribute, write `not " + name + "`; for any value but this one, `{not: " + name
                + "}`.";
    }

    /** The hint for a word that stands where the name of an attribute should. */
    public static @Nullable String forAttribute(String typed) {
        String word = Names.fold(typed);
        Matcher order = ORDER.matcher(Phrases.shortened(typed));
        Matcher comparison = COMPARISON.matcher(Phrases.shortened(typed));
        if (order.matches()) {
            return "write `{" + order.group(1) + ": \"" + order.group(2) + " " + order.group(3) + "\"}`.";
        } else if (word.matches("\\$?(or|any|either|(any|one)[_-]?of)|.*( or |\\|).*")) {
            return EITHER;
        } else if (word.matches("\\$?(and|all|all[_-]?of)|.*( and |&&).*")) {
            return ALL;
        } else if (comparison.matches()) {
            String value = comparison.group(3).replaceAll("^['\"]|['\"]$", "");
            boolean isNegated = comparison.group(2).matches("(?i)!=|<>| is not ");
            return "write `{" + comparison.group(1) + ": " + (isNegated ? "{not: " + value + "}" : value) + "}`.";
        } else if (word.matches("always|true|default|else|otherwise|\\*")) {
            return "for a rule that always applies, leave `when` out.";
        } else if (word.matches("not|none|unless|except|(!|not ).*")) {
            return "remove the negation from the name. " + HOW_TO_NEGATE;
        }
        return word.matches(".*[<>].*") ? "put the comparison after the name, such as `{lines: \"> 5\"}`." : null;
    }

    /** The hint for a text that is none of an attribute's values. */
    public static @Nullable String forValue(Declaration attribute, String typed) {
        Matcher negated = NEGATED.matcher(typed);
        if (isBlank(typed)) {
            return "put one of the values in its place.";
        } else if (typed.equalsIgnoreCase("null") || typed.equals("~")) {
            return HOW_TO_TEST_FOR_ABSENT;
        } else if (negated.matches()) {
            return "for any other value, write `{not: " + Phrases.shortened(negated.group(1)) + "}`.";
        } else if (attribute.values().size() == 1 && isType(attribute.values().get(0))) {
            return "`" + attribute.values().get(0) + "` is not a type, but the only value of `" + attribute.name()
                    + "`. " + declareAs(attribute.name(), attribute.values().get(0));
        } else if (Names.fold(typed).matches("[*_-]|any|all")) {
            return "for any value, leave the condition on `" + attribute.name() + "` out.";
        } else if (typed.matches("(?i).*(\\|| or ).*")) {
            return EITHER;
        }
        if (RangeText.parse(typed) != null
                && attribute.type() == Types.LIST
                && !attribute.order().isOrdered()) {
            return forRangeOfList(attribute);
        }
        return typed.contains("*")
                ? "list the values that you mean; only an attribute of the type `text` takes patterns."
                : null;
    }

    /** The hint for a map that stands where a value should. */
    public static String forOperator(String key) {
        return switch (Names.fold(key).replace("$", "")) {
            case "in", "or", "any", "anyof", "oneof" ->
                "write the list of values by itself, such as `env: [dev, prod]`.";
            case "is", "eq", "equals", "value" -> "write the value by itself, such as `env: prod`.";
            case "exist", "present", "defined", "absent", "missing", "null", "isnull" ->
                "write `exists: true` or `exists: false`.";
            case "ne", "neq", "nin", "notin", "except" -> "write `not` in its place.";
            case "gt", "gte", "lt", "lte", "min", "max", "from", "to", "between", "before", "after" ->
                "write `above`, `atLeast`, `below` or `atMost` in its place.";
            case "matches", "like", "pattern", "glob", "regex", "startswith", "endswith" ->
                "write the pattern by itself, such as `path: \"src/**\"`.";
            case "contains", "includes", "all", "none" ->
                "for a set, write `has`, `hasAny`, `hasNone` or `only` in its place.";
            default ->
                "write a value, a list of values, or a map with keys among: not, atLeast, above, atMost, below, has, hasAny, hasNone, only, exists; and check the indentation.";
        };
    }

    /** The hint for a text that is no valid integer, number or date. */
    public static @Nullable String forQuantity(Declaration attribute, String typed) {
        if (attribute.type().isNumber() && typed.matches("\\d+ ?- ?\\d+")) {
            return "for a range, write `" + Phrases.shortened(typed.replaceAll(" ?- ?", "..")) + "`.";
        }
        if (typed.matches("[=≥≤].*|\\.\\..*|.*(\\.\\.|\\+)")) {
            return "write a value by itself, or a range such as `\">= 7\"`, `\"< 9\"` or `7..9`.";
        }
        // The type's own advice on `2.*` or `10.0.*` names its notation for that.
        return attribute.type() == Types.VERSION || attribute.type() == Types.IP ? null : forValue(attribute, typed);
    }

    public static String forRangeOfList(Declaration attribute) {
        return "list the values that you mean. Or, if its values run from the lowest up, declare `" + attribute.name()
                + "` with `ordered: true` in " + attribute.place().brief() + ".";
    }

    /** The type that a word of another language stands for, or null. */
    public static @Nullable String typeFor(String word) {
        return switch (Names.fold(word)) {
            case "integer", "int", "long", "short", "bigint" -> "integer";
            case "number", "numeric", "float", "double", "decimal", "real" -> "number";
            case "text", "string", "str", "char", "varchar", "url", "uuid", "path" -> "text";
            case "date" -> "date";
            case "datetime", "timestamp", "instant" -> "datetime";
            case "time" -> "time";
            case "version", "semver" -> "version";
            case "ip", "ipv4", "ipv6", "cidr", "inet" -> "ip";
            case "set", "list", "array" -> "set";
            case "flag", "bool" -> "boolean";
            default -> null;
        };
    }

    private static String declareAs(String name, String word) {
        String type = typeFor(word);
        return type == null
                ? "List its values in brackets, such as `[dev, prod]`, or name a type: "
                        + String.join(", ", Types.WORDS) + "."
                : "For the type, write `" + YamlText.text(name) + ": {type: " + type + "}`.";
    }

    /** The note on a declaration such as {@code [string]}, which lists one value but may be meant as a type. */
    public static Finding onlyValue(String name, String word, Place place) {
        return Finding.of(
                        InputChecks.AMBIGUOUS,
                        place,
                        "`" + Phrases.shortened(word) + "` is read as the only value of `" + name + "`")
                .fix(Fix.of(Message.plain("if it is, write it in brackets and quotes, such as `[\""
                                + Phrases.shortened(word) + "\"]`."))
                        .and(List.of(Message.plain(declareAs(name, word)))));
    }

    /** Whether a word is more likely the name of a type than an attribute's only value. */
    public static boolean isType(String word) {
        return TYPES.contains(Names.fold(word)) || SEVERAL_VALUES.matcher(word).matches();
    }

    /** Whether this is a placeholder from one of our fixes, pasted without being filled in. */
    public static boolean isBlank(String text) {
        return BLANKS.contains(Names.fold(text));
    }
}
