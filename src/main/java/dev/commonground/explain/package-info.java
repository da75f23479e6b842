/** Internal, and free to change in any release: why the merge and the decisions came out as they did, as data. */
@NullMarked
package dev.commonground.explain;

import org.jspecify.annotations.NullMarked;
