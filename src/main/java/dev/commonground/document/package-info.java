/** Internal, and free to change in any release: turns documents into situations, and puts those to the gates. */
@NullMarked
package dev.commonground.document;

import org.jspecify.annotations.NullMarked;
