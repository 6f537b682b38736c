package dev.rollcall.service.sampling;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.springframework.stereotype.Component;

/** Tells work for idle time that this node has accepted experiments, so that it can give its thread to them. */
@Component
class Arrivals {
    private final AtomicLong count = new AtomicLong();

    void announce() {
        count.incrementAndGet();
    }

    /** Turns true at the next arrival. */
    BooleanSupplier next() {
        long before = count.get();
        return () -> count.get() != before;
    }
}
