/** What experiments and checks share in the archive, whether they stand alone or are the rows of a batch. */
@NullMarked
package dev.rollcall.service.job;

import org.jspecify.annotations.NullMarked;
