/** Internal, and free to change in any release: finding policy files and bundles, and writing files whole. */
@NullMarked
package dev.commonground.files;

import org.jspecify.annotations.NullMarked;
