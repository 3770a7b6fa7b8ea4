/** The checks of arguments and the text of numbers, which all parts of this module share. */
@NullMarked
package io.fluct.stats.internal;

import org.jspecify.annotations.NullMarked;
