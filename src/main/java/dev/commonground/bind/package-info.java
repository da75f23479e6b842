/** Internal, and free to change in any release: the one step from the written model to the solved one. */
@NullMarked
package dev.commonground.bind;

import org.jspecify.annotations.NullMarked;
