/** Internal, and free to change in any release: implication, dependency order, and the search for situations. */
@NullMarked
package dev.commonground.logic.search;

import org.jspecify.annotations.NullMarked;
