package dev.rollcall.service.batch;

import dev.rollcall.service.platform.lifecycle.EntryRepository;

/** The batches of experiments. */
interface BatchRepository extends EntryRepository<Batch> {}
