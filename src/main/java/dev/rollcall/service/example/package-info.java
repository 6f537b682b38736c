/** The files of {@code examples/}, which the jar carries, as requests ready to post. */
@NullMarked
package dev.rollcall.service.example;

import org.jspecify.annotations.NullMarked;
