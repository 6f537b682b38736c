/** What a command has of its process: the standard streams, the terminal and Ctrl-C. */
@NullMarked
package dev.rollcall.cli.console;

import org.jspecify.annotations.NullMarked;
