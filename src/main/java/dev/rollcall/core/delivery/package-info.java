/** What deliveries are made of: the stances and cells of a table, the sends that make them happen, and the rules for claims and chains. */
@NullMarked
package dev.rollcall.core.delivery;

import org.jspecify.annotations.NullMarked;
