package dev.commonground.testing;

import java.util.List;
import java.util.stream.Stream;

/** Writes small DMN models. */
public final class Dmn {
    public static final String NAMESPACE = "https://www.omg.org/spec/DMN/20191111/MODEL/";

    private Dmn() {}

    public static String model(String... elements) {
        return "<definitions xmlns='" + NAMESPACE + "' name='m' namespace='urn:m'>\n" + String.join("\n", elements)
                + "\n</definitions>\n";
    }

    public static String decision(String name, String logic) {
        return "<decision name='" + name + "'>" + logic + "</decision>";
    }

    /**
     * The header is such as {@code age:number:>= 0 | kind -> rate:string:"a","b":"a"}: names, and then the type, the allowed values
     * and an output's default. Each row is a line of its own, such as {@code > 20 | - -> "a"}.
     */
    public static String table(String hitPolicy, String header, String... rows) {
        StringBuilder xml = new StringBuilder("<decisionTable");
        if (!hitPolicy.isEmpty()) {
            xml.append(hitPolicy.matches("MIN|MAX|SUM|COUNT") ? " hitPolicy='COLLECT' aggregation='" : " hitPolicy='")
                    .append(hitPolicy)
                    .append("'");
        }
        xml.append(">");
        for (String input : cells(header, 0)) {
            String[] parts = (input + "::").split(":", -1);
            xml.append("<input><inputExpression" + attribute("typeRef", parts[1]) + ">" + text(parts[0])
                    + "</inputExpression>" + optional("inputValues", parts[2]) + "</input>");
        }
        for (String output : cells(header, 1)) {
            String[] parts = (output + ":::").split(":", -1);
            xml.append("<output" + attribute("name", parts[0]) + attribute("typeRef", parts[1]) + ">"
                    + optional("outputValues", parts[2]) + optional("defaultOutputEntry", parts[3]) + "</output>");
        }
        for (String row : rows) {
            xml.append("\n<rule>");
            cells(row, 0).forEach(cell -> xml.append("<inputEntry>" + text(cell) + "</inputEntry>"));
            cells(row, 1).forEach(cell -> xml.append("<outputEntry>" + text(cell) + "</outputEntry>"));
            xml.append("</rule>");
        }
        return xml.append("</decisionTable>").toString();
    }

    private static List<String> cells(String line, int side) {
        return Stream.of(line.split("->", -1)[side].split("\\|", -1))
                .map(String::strip)
                .toList();
    }

    private static String attribute(String name, String value) {
        return value.isEmpty() ? "" : " " + name + "='" + value + "'";
    }

    private static String optional(String tag, String text) {
        return text.isEmpty() ? "" : "<" + tag + ">" + text(text) + "</" + tag + ">";
    }

    private static String text(String text) {
        return "<text>" + text.replace("&", "&amp;").replace("<", "&lt;") + "</text>";
    }
}
