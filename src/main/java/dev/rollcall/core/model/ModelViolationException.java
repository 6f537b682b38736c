package dev.rollcall.core.model;

/** A schedule or an adversary did what the model forbids. The message names the round and the rule. */
public final class ModelViolationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ModelViolationException(int round, String rule) {
        super("round " + round + ": " + rule);
    }
}
