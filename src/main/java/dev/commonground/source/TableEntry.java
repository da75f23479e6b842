package dev.commonground.source;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An entry of {@code tables} as it was typed.
 *
 * @param columns the attributes of the headers that are not an attribute's name
 * @param shared what holds for each row, as a rule with no id, conditions or conclusions
 */
public record TableEntry(
        String id,
        Place place,
        WrittenRule.Reference file,
        WrittenRule.@Nullable Reference sheet,
        List<WrittenRule.Reference> decisions,
        List<WrittenRule.Reference> then,
        List<Rename> columns,
        List<WrittenRule.Reference> ignore,
        ParsedFile.@Nullable Order order,
        WrittenRule shared) {

    /** An entry of {@code columns}. */
    public record Rename(WrittenRule.Reference header, String attribute) {}

    /** The name that {@code columns} gives a header, or else the header. */
    public String attributeOf(String header) {
        return columns.stream()
                .filter(rename -> rename.header().names(header))
                .map(Rename::attribute)
                .findFirst()
                .orElse(header);
    }

    public boolean ignores(String header) {
        return ignore.stream().anyMatch(ignored -> ignored.names(header) || ignored.names(attributeOf(header)));
    }

    public boolean concludes(String header) {
        return then.stream().anyMatch(named -> named.names(header) || named.names(attributeOf(header)));
    }

    /** The headers that {@code then}, {@code ignore} and {@code columns} name. */
    public List<WrittenRule.Reference> mentions() {
        return Stream.of(then.stream(), ignore.stream(), columns.stream().map(Rename::header))
                .flatMap(Function.identity())
                .toList();
    }
}
