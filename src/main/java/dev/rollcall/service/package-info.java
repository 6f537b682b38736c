/** The Spring service: routes, the archive and the workers. Each package is one feature, and {@code platform} is beneath them all. */
@NullMarked
package dev.rollcall.service;

import org.jspecify.annotations.NullMarked;
