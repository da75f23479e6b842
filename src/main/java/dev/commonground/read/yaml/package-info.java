/** Internal, and free to change in any release: YAML files. SnakeYAML stays here. */
@NullMarked
package dev.commonground.read.yaml;

import org.jspecify.annotations.NullMarked;
