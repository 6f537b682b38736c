/** What the archive keeps of every trial: how it is stored, listed and run again. */
@NullMarked
package dev.rollcall.service.trial;

import org.jspecify.annotations.NullMarked;
