package dev.rollcall.core.model;

/** A view of an inbox. What it shows of a sender depends on nothing but what came from that sender. */
public enum Lens {
    /** The likely messages of a graded round. They have no likely messages in turn. */
    LIKELY,
    /** All but the senders of two different messages. */
    WITHOUT_EQUIVOCATORS
}
