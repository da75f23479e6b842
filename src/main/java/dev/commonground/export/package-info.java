/** Internal, and free to change in any release: the formats of the merged policy, written and read. */
@NullMarked
package dev.commonground.export;

import org.jspecify.annotations.NullMarked;
