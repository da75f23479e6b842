/** Internal, and free to change in any release: containers and algorithms that know nothing of policies. */
@NullMarked
package dev.commonground.collect;

import org.jspecify.annotations.NullMarked;
