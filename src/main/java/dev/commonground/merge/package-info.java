/** Internal, and free to change in any release: the two strategies and the postulates. */
@NullMarked
package dev.commonground.merge;

import org.jspecify.annotations.NullMarked;
