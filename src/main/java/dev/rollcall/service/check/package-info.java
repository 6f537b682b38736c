/** The routes, the stored form and the worker of checks. */
@NullMarked
package dev.rollcall.service.check;

import org.jspecify.annotations.NullMarked;
