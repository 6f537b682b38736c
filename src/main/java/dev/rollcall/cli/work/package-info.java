/** Runs experiments and checks on all cores, with no queue and no archive. */
@NullMarked
package dev.rollcall.cli.work;

import org.jspecify.annotations.NullMarked;
