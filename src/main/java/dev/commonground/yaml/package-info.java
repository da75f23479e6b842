/** Internal, and free to change in any release: reading and writing policy files. */
@NullMarked
package dev.commonground.yaml;

import org.jspecify.annotations.NullMarked;
