package dev.rollcall.service.check;

import dev.rollcall.service.platform.lifecycle.EntryRepository;

/** The batches of checks. */
interface CheckBatchRepository extends EntryRepository<CheckBatch> {}
