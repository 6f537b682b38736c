package dev.rollcall.core.proof.internal.round;

/** A rule took a number from its inbox, and so cannot be unfolded. The message says where and what helps, as a clause. */
public final class NumberAskedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    NumberAskedException(String round, String method) {
        super(
                "the rule of the round \"" + round + "\" calls " + method
                        + "(), and a number has no one answer for every n; ask the inbox any, moreThan, atLeast,"
                        + " moreOften, above, majority or plurality instead",
                null,
                false,
                false);
    }
}
