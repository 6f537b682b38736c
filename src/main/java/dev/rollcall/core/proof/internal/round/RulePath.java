package dev.rollcall.core.proof.internal.round;

/**
 * One way through a rule: the answers that it got, and what its leader sent if it asked.
 *
 * @param leaderLink what came from the leader, as a link of the {@link RoundTable}, or {@link #NOT_ASKED}
 */
public record RulePath(Answers answers, long leaderLink) {
    public static final long NOT_ASKED = -1;
}
