/** Internal, and free to change in any release: from a tree of maps, lists and text to the written model. */
@NullMarked
package dev.commonground.read.tree;

import org.jspecify.annotations.NullMarked;
