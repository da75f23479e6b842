/** Internal, and free to change in any release: the solved model: numbered for speed, with the way back to the written one. */
@NullMarked
package dev.commonground.policy;

import org.jspecify.annotations.NullMarked;
