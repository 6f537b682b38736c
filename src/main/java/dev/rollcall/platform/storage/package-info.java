/** What every archived thing shares: ids, transactions, idempotent submission and the database's upkeep. */
@NullMarked
package dev.rollcall.platform.storage;

import org.jspecify.annotations.NullMarked;
