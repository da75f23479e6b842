package dev.commonground.source;

import java.util.List;

/** An entry of {@code each}. Its paths are sorted, since their order means nothing. */
public record WrittenEach(String name, List<DocumentPath> paths, Place place) {}
