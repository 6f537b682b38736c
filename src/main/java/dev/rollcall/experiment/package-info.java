/** Experiments and their trials: the routes, the work of running them, and how they are archived. */
@NullMarked
package dev.rollcall.experiment;

import org.jspecify.annotations.NullMarked;
