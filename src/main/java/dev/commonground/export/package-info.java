/** Internal, and free to change in any release: writes the merged policy and the schema. */
@NullMarked
package dev.commonground.export;

import org.jspecify.annotations.NullMarked;
