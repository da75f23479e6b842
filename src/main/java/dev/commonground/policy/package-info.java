/** Internal, and free to change in any release: attributes, conditions, rules, places and findings, as immutable data. */
@NullMarked
package dev.commonground.policy;

import org.jspecify.annotations.NullMarked;
