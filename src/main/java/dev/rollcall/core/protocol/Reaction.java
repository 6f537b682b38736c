package dev.rollcall.core.protocol;

/**
 * What a processor makes of a round.
 *
 * @param rule what a trace calls the case that applied, such as {@code majority-value}
 * @param reason when it applies, as a clause: "a majority sent this value"
 * @param state the processor's next state
 */
public record Reaction<S extends State>(String rule, String reason, S state) {}
