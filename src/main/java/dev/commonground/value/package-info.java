/** Internal, and free to change in any release: the types of values, each in one file. */
@NullMarked
package dev.commonground.value;

import org.jspecify.annotations.NullMarked;
