/** Batches, which sweep a spec over parameters, and comparisons of archived experiments. */
@NullMarked
package dev.rollcall.service.batch;

import org.jspecify.annotations.NullMarked;
