package dev.rollcall.core.moves.round;

/** What the adversary can put on one sender's link to a receiver. A move space makes each only once, and numbers it. */
final class LinkOptions {
    final int number;

    /** Each a cell, as an {@link Alphabet} writes it. */
    final long[] links;

    LinkOptions(int number, long[] links) {
        this.number = number;
        this.links = links;
    }
}
