/** Internal, and free to change in any release: findings as data. */
@NullMarked
package dev.commonground.diagnostic;

import org.jspecify.annotations.NullMarked;
