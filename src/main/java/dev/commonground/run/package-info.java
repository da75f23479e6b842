/** Internal, and free to change in any release: one run, from finding the files to writing the results. */
@NullMarked
package dev.commonground.run;

import org.jspecify.annotations.NullMarked;
