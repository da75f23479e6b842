/** Internal, and free to change in any release: one class for each check. */
@NullMarked
package dev.commonground.check;

import org.jspecify.annotations.NullMarked;
