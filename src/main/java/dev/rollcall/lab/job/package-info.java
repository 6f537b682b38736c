/** The two kinds of job, experiments and checks, and how each runs on all cores with no queue and no archive. */
@NullMarked
package dev.rollcall.lab.job;

import org.jspecify.annotations.NullMarked;
