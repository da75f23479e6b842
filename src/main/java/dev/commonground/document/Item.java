package dev.commonground.document;

import org.jspecify.annotations.Nullable;

/**
 * One item of an entry of {@code each}, or the top of the document.
 *
 * @param misfit if the entry met the wrong shape, why all facts of this item are unknown; else null
 * @param isThere false for the one item of an entry that finds nothing
 */
record Item(Location at, @Nullable Misfit misfit, boolean isThere) {}
