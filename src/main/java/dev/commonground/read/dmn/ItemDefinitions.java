package dev.commonground.read.dmn;

import dev.commonground.read.InputFile;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import dev.commonground.value.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The types of one model, and of those that it imports from the policy directory. */
final class ItemDefinitions {
    private static final int DEEPEST = 50;

    private final InputFile file;
    private final Element root;
    private final Imports imports;
    private final Map<String, Element> byName = new HashMap<>();

    ItemDefinitions(InputFile file, Element root, Imports imports) {
        this.file = file;
        this.root = root;
        this.imports = imports;
        root.all("itemDefinition").forEach(item -> byName.putIfAbsent(item.name(), item));
    }

    String namespace() {
        return root.get("namespace");
    }

    InputFile file() {
        return file;
    }

    /** For an element with the attribute {@code typeRef}. */
    FeelType of(@Nullable Element typed) {
        return typed == null ? FeelType.ANY : named(typed.get("typeRef"), typed, 0);
    }

    private FeelType named(String reference, Element at, int depth) {
        String typeRef = Element.spaced(reference);
        Element own = byName.get(typeRef);
        if (depth > DEEPEST) {
            return FeelType.of(null, "its type `" + typeRef + "` is defined by itself");
        } else if (own != null) {
            return item(own, depth + 1);
        }
        // DMN 1.1 names a type by an XML prefix or namespace, and later versions by the name of an import.
        int colon = typeRef.startsWith("{") ? typeRef.indexOf('}') : typeRef.indexOf(':');
        String local = typeRef.substring(colon + 1);
        String uri = colon < 0
                ? ""
                : typeRef.startsWith("{")
                        ? typeRef.substring(1, colon)
                        : at.prefixes().getOrDefault(typeRef.substring(0, colon), "");
        for (Element imported : root.all("import")) {
            boolean isByName = !imported.name().isEmpty() && typeRef.startsWith(imported.name() + ".");
            boolean isUnnamed = colon < 0 && imported.name().isEmpty() && builtIn(typeRef) == null;
            if (isByName || isUnnamed || (!uri.isEmpty() && uri.equals(imported.get("namespace")))) {
                ItemDefinitions other = imports.find(file, imported);
                String name = isByName ? typeRef.substring(imported.name().length() + 1) : local;
                if (other != null && other.byName.containsKey(name)) {
                    return other.named(name, other.root, depth + 1);
                } else if (other == null && !isUnnamed) {
                    return FeelType.of(
                            null,
                            "its type `" + typeRef + "` is imported from "
                                    + Phrases.shortened(imported.get("namespace"))
                                    + ", and no model in the same folder has that namespace");
                }
            }
        }
        if (byName.containsKey(local) && !uri.contains("FEEL")) {
            return named(local, at, depth + 1);
        }
        FeelType builtIn = builtIn(local.replaceFirst("^feel\\.", ""));
        return builtIn != null
                ? builtIn
                : FeelType.of(null, "its type `" + Phrases.shortened(typeRef) + "` is not defined");
    }

    private static @Nullable FeelType builtIn(String name) {
        return switch (Names.fold(name).replace(" ", "")) {
            case "", "any", "undefined", "<undefined>" -> FeelType.ANY;
            case "number", "double", "decimal", "float" -> FeelType.of(Types.NUMBER, "");
            case "integer", "long", "int" -> FeelType.of(Types.INTEGER, "");
            case "string" -> FeelType.of(Types.TEXT, "");
            case "boolean" -> FeelType.of(Types.BOOLEAN, "");
            case "date" -> FeelType.of(Types.DATE, "");
            case "time",
                    "datetime",
                    "dateandtime",
                    "daytimeduration",
                    "daysandtimeduration",
                    "yearmonthduration",
                    "yearsandmonthsduration",
                    "duration",
                    "context",
                    "list",
                    "function",
                    "range" -> FeelType.of(null, "its type is `" + name + "`");
            default -> null;
        };
    }

    private FeelType item(Element item, int depth) {
        Element typeRef = item.first("typeRef");
        List<Element> parts = item.all("itemComponent");
        String declared = typeRef == null ? item.get("typeRef") : typeRef.text();
        // A model may define `number` as FEEL's own.
        FeelType same = declared.equals(item.name()) ? builtIn(declared) : null;
        FeelType base = same != null ? same : named(declared, typeRef == null ? item : typeRef, depth);
        String allowed = item.textAt("allowedValues", "text");
        allowed = allowed.isEmpty() && !item.get("isCollection").equals("true")
                ? item.textAt("typeConstraint", "text")
                : allowed;
        return new FeelType(
                base.base(),
                allowed.isEmpty() ? base.allowed() : allowed,
                base.isCollection() || item.get("isCollection").equals("true"),
                parts.isEmpty() ? base.beyond() : "it is a structure",
                parts.isEmpty()
                        ? base.components()
                        : name -> parts.stream()
                                .filter(part -> part.name().equals(name))
                                .findFirst()
                                .map(part -> item(part, 0))
                                .orElse(FeelType.ANY));
    }
}
