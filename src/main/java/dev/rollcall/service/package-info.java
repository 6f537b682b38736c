/** Rollcall runs and archives experiments on consensus under unknown participation. */
@NullMarked
package dev.rollcall.service;

import org.jspecify.annotations.NullMarked;
