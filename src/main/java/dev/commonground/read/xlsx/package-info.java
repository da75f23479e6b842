/** Excel workbooks. */
@NullMarked
package dev.commonground.read.xlsx;

import org.jspecify.annotations.NullMarked;
