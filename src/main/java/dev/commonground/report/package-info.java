/** Internal, and free to change in any release: one class for each output format. */
@NullMarked
package dev.commonground.report;

import org.jspecify.annotations.NullMarked;
