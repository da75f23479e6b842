/** Internal, and free to change in any release: JSON, for loading a merged policy without SnakeYAML. */
@NullMarked
package dev.commonground.read.json;

import org.jspecify.annotations.NullMarked;
