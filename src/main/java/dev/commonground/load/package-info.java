/** Internal, and free to change in any release: reads a merged policy. */
@NullMarked
package dev.commonground.load;

import org.jspecify.annotations.NullMarked;
