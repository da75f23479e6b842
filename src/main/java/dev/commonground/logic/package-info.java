/** Internal, and free to change in any release: chaining, the index of rules, dependency order and the search for situations. */
@NullMarked
package dev.commonground.logic;

import org.jspecify.annotations.NullMarked;
