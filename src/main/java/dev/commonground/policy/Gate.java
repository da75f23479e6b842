package dev.commonground.policy;

import dev.commonground.diagnostic.Severity;
import java.util.List;
import java.util.stream.Stream;

/** What a team demands of each real document. It has the parts of a guarantee, but is not proved. */
public record Gate(Guarantee demand, Severity severity) {
    public String id() {
        return demand.id();
    }

    /** The attributes that its {@code when} and its {@code expect} test. A set is there as its first member. */
    public List<Attribute> attributes() {
        Stream<Attribute> inWhen = demand.when().stream()
                .flatMap(alternative -> alternative.asList().stream())
                .map(Condition::attribute);
        return Stream.concat(inWhen, demand.subjects().stream())
                .map(Attribute::declared)
                .distinct()
                .toList();
    }
}
