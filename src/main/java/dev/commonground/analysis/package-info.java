/** Internal, and free to change in any release: the exact answers about a merge, which the checks report. */
@NullMarked
package dev.commonground.analysis;

import org.jspecify.annotations.NullMarked;
