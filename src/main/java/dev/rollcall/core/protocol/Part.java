package dev.rollcall.core.protocol;

import dev.rollcall.core.model.Message;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** One step of a program: a round, a subroutine, or something that a processor does on its own between rounds. */
public sealed interface Part<S extends State> permits Round, Subroutine, Part.Change, Part.Output, Part.Decision {
    /** Each processor changes its state, without a round. */
    static <S extends State> Change<S> change(UnaryOperator<S> next) {
        return new Change<>(next);
    }

    /** Each processor outputs a value, {@code commit(v)}, {@code adopt(v)} or a {@link Message.Own}. Only its first output counts. */
    static <S extends State> Output<S> output(Function<S, Message> message) {
        return new Output<>(message);
    }

    /**
     * Each processor for which this gives a value decides it, unless it has decided before, and carries on. Decisions
     * are checked for the agreement and validity of consensus.
     */
    static <S extends State> Decision<S> decide(Function<S, OptionalInt> value) {
        return new Decision<>(value, true, false, "Nobody decides here.", "Some decide here.");
    }

    /** See {@link Part#change}. */
    record Change<S extends State>(UnaryOperator<S> next) implements Part<S> {}

    /** See {@link Part#output}. */
    record Output<S extends State>(Function<S, Message> message) implements Part<S> {}

    /** See {@link Part#decide}. */
    record Decision<S extends State>(
            Function<S, OptionalInt> value,
            boolean promisesValidity,
            boolean dueAfterStableChains,
            String ifNobody,
            String ifSome)
            implements Part<S> {
        /** With the sentences that a trace has where nobody decides, and where only some do. */
        public Decision<S> told(String nobody, String some) {
            return new Decision<>(value, promisesValidity, dueAfterStableChains, nobody, some);
        }

        /** Also promises {@code termination-bound}: all decide here if the latest chains outlasted the impersonated. */
        public Decision<S> promisingTermination() {
            return new Decision<>(value, promisesValidity, true, ifNobody, ifSome);
        }

        /** Held to agreement alone: it may decide another value although all had the same input. */
        public Decision<S> withoutValidity() {
            return new Decision<>(value, false, dueAfterStableChains, ifNobody, ifSome);
        }
    }
}
