package dev.rollcall.service.platform.lifecycle;

import dev.rollcall.service.platform.queue.Waiting;
import dev.rollcall.service.platform.queue.WorkQueue;
import dev.rollcall.service.platform.storage.Transactions;
import jakarta.persistence.EntityManager;
import org.springframework.stereotype.Component;

/** The parts of the platform that every {@link LifeCycle} is built on. */
@Component
public record Facilities(
        Transactions transactions, Submissions submissions, WorkQueue queue, Waiting waiting, EntityManager entities) {}
