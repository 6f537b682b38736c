/** Mergeable summaries of trials, and the result that is reported from them: statistics, a verdict and a digest. */
@NullMarked
package dev.rollcall.lab.statistics;

import org.jspecify.annotations.NullMarked;
