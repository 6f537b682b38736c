/** Specs and batches as JSON: reading them with every fault named, writing them back, and describing their fields. */
@NullMarked
package dev.rollcall.lab.spec;

import org.jspecify.annotations.NullMarked;
