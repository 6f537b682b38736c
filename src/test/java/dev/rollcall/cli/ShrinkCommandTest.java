package dev.rollcall.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Which property {@code shrink} keeps broken. */
class ShrinkCommandTest {
    private static final String CHECK =
            "{kind: check, algorithm: seven-round-consensus, n: 3, weaken: [no-majority], values: 2}";

    @Test
    void aChecksPropertyIsShrunkFromItsOwnCounterexampleAndTheOthersAreOffered() {
        Invocation shrunk = Invocation.withInput(CHECK, "shrink", "--property=commit-adopt-validity", "-")
                .expect(0);
        assertThat(shrunk.out()).contains("shrunk: breaks commit-adopt-validity");

        Invocation agreement = Invocation.withInput(CHECK, "shrink", "--property=consensus-agreement", "-")
                .expect(0);
        assertThat(agreement.err()).contains("also breaks", "commit-adopt-validity", "--property");
        assertThat(Invocation.withInput(agreement.out(), "shrink", "-")
                        .expect(0)
                        .out())
                .contains("shrunk: breaks consensus-agreement");
    }
}
