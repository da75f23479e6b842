/** The decision tables of DMN models. */
@NullMarked
package dev.commonground.read.dmn;

import org.jspecify.annotations.NullMarked;
