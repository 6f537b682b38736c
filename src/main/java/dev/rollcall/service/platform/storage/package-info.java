/** What every archived thing shares: ids, transactions and the database's upkeep. */
@NullMarked
package dev.rollcall.service.platform.storage;

import org.jspecify.annotations.NullMarked;
