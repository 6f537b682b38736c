/** The command that copies an H2 archive into PostgreSQL. It learns the tables from the databases themselves. */
@NullMarked
package dev.rollcall.service.move;

import org.jspecify.annotations.NullMarked;
