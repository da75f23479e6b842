package dev.commonground.source;

import java.util.List;

/** An entry of {@code guarantees} as it was typed. Its id lacks the team. */
public record WrittenGuarantee(
        String id, String description, Place place, Terms when, List<Terms> unless, Terms expect) {}
