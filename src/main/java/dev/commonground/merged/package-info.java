/** Internal, and free to change in any release: the merged policy as its writers see it: whole rules, and who beats whom. */
@NullMarked
package dev.commonground.merged;

import org.jspecify.annotations.NullMarked;
