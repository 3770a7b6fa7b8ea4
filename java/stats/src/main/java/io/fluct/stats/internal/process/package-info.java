/**
 * The built-in processes and trends, their samplers and their text. Users record seeds and texts, so neither a seeded
 * path nor a {@code toString} here may change.
 */
@NullMarked
package io.fluct.stats.internal.process;

import org.jspecify.annotations.NullMarked;
