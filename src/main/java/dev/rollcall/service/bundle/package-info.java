/** The routes that export and import bundles, and what an import claims. */
@NullMarked
package dev.rollcall.service.bundle;

import org.jspecify.annotations.NullMarked;
