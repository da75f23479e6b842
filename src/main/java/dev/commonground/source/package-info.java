/** Internal, and free to change in any release: the written model: names, constraints and places, as people typed them. */
@NullMarked
package dev.commonground.source;

import org.jspecify.annotations.NullMarked;
