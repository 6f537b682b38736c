/** What a figure draws of a result: each statistic with its interval, and with the bound from theory. */
@NullMarked
package dev.rollcall.lab.estimates;

import org.jspecify.annotations.NullMarked;
