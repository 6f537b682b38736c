/** The command line. It runs work with the service's own parts, and without Spring or an archive. */
@NullMarked
package dev.rollcall.cli;

import org.jspecify.annotations.NullMarked;
