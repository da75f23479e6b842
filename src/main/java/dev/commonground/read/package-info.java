/** Internal, and free to change in any release: what the readers of all formats share. */
@NullMarked
package dev.commonground.read;

import org.jspecify.annotations.NullMarked;
