/** Internal, and free to change in any release: names, spelling, numbers and lists in words, and YAML quoting. */
@NullMarked
package dev.commonground.text;

import org.jspecify.annotations.NullMarked;
