/** The work of running experiments: tasks that run trials and store what they find. */
@NullMarked
package dev.rollcall.service.sampling;

import org.jspecify.annotations.NullMarked;
