/** Experiments in the archive, alone or as the rows of a batch: their routes, specs and results. */
@NullMarked
package dev.rollcall.service.experiment;

import org.jspecify.annotations.NullMarked;
