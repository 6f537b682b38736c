package dev.rollcall.service.platform.web;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Bounds what requests can claim at once. They wait in line for their share, and get a 429 if that takes too long. */
public final class Allowance {
    private final Semaphore left;
    private final int patienceSeconds;
    private final String busy;

    public Allowance(int size, int patienceSeconds, String busy) {
        this.left = new Semaphore(size, true);
        this.patienceSeconds = patienceSeconds;
        this.busy = busy;
    }

    public void take(int share) {
        try {
            if (!left.tryAcquire(share, patienceSeconds, TimeUnit.SECONDS)) {
                throw Problem.tooManyRequests(busy);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Problem.stopping();
        }
    }

    public void giveBack(int share) {
        left.release(share);
    }
}
