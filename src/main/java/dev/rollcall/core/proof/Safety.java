package dev.rollcall.core.proof;

import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.proof.internal.round.NumberAskedException;
import dev.rollcall.core.proof.internal.round.UnfoldedProtocol;
import dev.rollcall.core.proof.internal.sets.SetGraph;
import dev.rollcall.core.proof.internal.sets.SetGraph.Precision;
import dev.rollcall.core.proof.internal.sets.SetSearch;
import org.jspecify.annotations.Nullable;

/**
 * Decides the properties for every n. One search keeps to sets that are reached, and so invents no violation. Another
 * covers all sets, and so misses none. Where they agree, that is the verdict. Where they do not, a third visits every
 * reachable set on its own, which costs far more.
 */
final class Safety {
    private final UnfoldedProtocol protocol;
    private final Budget memory;

    /** The latest search whose violations are real. */
    private SetSearch real;

    /** The search whose nodes are closed under every move, once there is one. */
    private @Nullable SetSearch closed;

    private @Nullable String stoppedBecause;
    private boolean leavesFurther;

    private Safety(UnfoldedProtocol protocol, Budget budget) {
        this.protocol = protocol;
        this.memory = budget.part();
        this.real = search(Precision.REACHED);
    }

    /** Runs the searches, until they end or reach a limit. */
    static Safety of(UnfoldedProtocol protocol, Budget budget) {
        Safety safety = new Safety(protocol, budget);
        try {
            safety.closed = protocol.settle(safety::decide);
            boolean allBreak = safety.real
                    .broken()
                    .keySet()
                    .containsAll(safety.real.tested().keySet());
            safety.leavesFurther = !allBreak && protocol.reactsToFurther();
        } catch (Budget.Exhausted | NumberAskedException stopped) {
            safety.stoppedBecause = stopped.getMessage();
        }
        return safety;
    }

    private SetSearch decide() {
        memory.drop();
        real = search(Precision.REACHED);
        real.run();
        SetSearch covering = search(Precision.COVERING);
        covering.run();
        if (covering.agreesWith(real)) {
            return covering;
        }
        SetSearch exact = search(Precision.EXACT);
        exact.run();
        real = exact;
        return exact;
    }

    private SetSearch search(Precision precision) {
        return new SetSearch(new SetGraph(protocol, precision, memory), memory);
    }

    UnfoldedProtocol protocol() {
        return protocol;
    }

    /** Whether it has ended, and further messages might still break a property that it has not. */
    boolean leavesFurther() {
        return leavesFurther;
    }

    SetSearch real() {
        return real;
    }

    @Nullable
    SetSearch closed() {
        return closed;
    }

    @Nullable
    String stoppedBecause() {
        return stoppedBecause;
    }
}
