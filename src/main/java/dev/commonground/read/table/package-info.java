/** From rows of cells, whatever file they came from, to declarations and rules. */
@NullMarked
package dev.commonground.read.table;

import org.jspecify.annotations.NullMarked;
