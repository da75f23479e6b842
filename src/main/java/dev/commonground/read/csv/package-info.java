/** Reads comma-separated values. */
@NullMarked
package dev.commonground.read.csv;

import org.jspecify.annotations.NullMarked;
