/** Internal, and free to change in any release: the goals. */
@NullMarked
package dev.commonground.maven;

import org.jspecify.annotations.NullMarked;
