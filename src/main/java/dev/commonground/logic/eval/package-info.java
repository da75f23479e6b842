/** Internal, and free to change in any release: chaining and deciding, which is all the logic that an application needs. */
@NullMarked
package dev.commonground.logic.eval;

import org.jspecify.annotations.NullMarked;
