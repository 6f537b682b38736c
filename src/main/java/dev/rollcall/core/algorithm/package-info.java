/** What the deliveries are made of: claims, chains, pairs and groups. The deprecated types forward to the catalog. */
@NullMarked
package dev.rollcall.core.algorithm;

import org.jspecify.annotations.NullMarked;
