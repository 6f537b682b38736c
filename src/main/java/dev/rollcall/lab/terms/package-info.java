/** The terms on which a result holds, in words. Lists, tables, traces and figures all take them from here. */
@NullMarked
package dev.rollcall.lab.terms;

import org.jspecify.annotations.NullMarked;
