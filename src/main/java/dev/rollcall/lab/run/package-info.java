/** What any run has, in the service or on the command line: its status, progress, times and trials. */
@NullMarked
package dev.rollcall.lab.run;

import org.jspecify.annotations.NullMarked;
