/**
 * The public API. {@link dev.commonground.CommonGround} checks and merges policy files, and
 * {@link dev.commonground.MergedPolicy} decides with the result. Every package below this one is internal.
 */
@NullMarked
package dev.commonground;

import org.jspecify.annotations.NullMarked;
