/** Cuts the endless values of a type into cells, within which no condition of the policy tells two values apart. */
@NullMarked
package dev.commonground.domain;

import org.jspecify.annotations.NullMarked;
