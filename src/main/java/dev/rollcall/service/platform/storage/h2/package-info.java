/** Keeps the H2 file whole through kills, upgrades, interrupts and a full disk. It relies on H2 2.3's internals. */
@NullMarked
package dev.rollcall.service.platform.storage.h2;

import org.jspecify.annotations.NullMarked;
