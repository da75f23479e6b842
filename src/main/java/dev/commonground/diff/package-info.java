/** What changed between two merged policies, as data. */
@NullMarked
package dev.commonground.diff;

import org.jspecify.annotations.NullMarked;
