/** The words of the IIAB model: processors, messages, signatures, and what a processor hears. */
@NullMarked
package dev.rollcall.core.model;

import org.jspecify.annotations.NullMarked;
