/** Internal, and free to change in any release: the command line. */
@NullMarked
package dev.commonground.cli;

import org.jspecify.annotations.NullMarked;
