package dev.rollcall.core.program;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.program.Call.Role;
import dev.rollcall.core.property.Findings;
import dev.rollcall.core.property.Guarantee;
import dev.rollcall.core.protocol.Bound;
import dev.rollcall.core.protocol.Conditions;
import dev.rollcall.core.protocol.FaultyProtocolException;
import dev.rollcall.core.protocol.Inbox;
import dev.rollcall.core.protocol.Part;
import dev.rollcall.core.protocol.Reaction;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.protocol.State;
import dev.rollcall.core.protocol.Subroutine;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The way in which trials and checks call a protocol's functions. Whatever such a function throws, and whatever it
 * gives that no execution can use, becomes a {@link FaultyProtocolException} that names the round and the state.
 *
 * <p>A guard may also hold an {@link Audit}, which looks for the mistakes that throw nothing. The built-in protocols are
 * called directly, and held to all this by their tests. One trial or one search has one guard, which is not thread-safe.
 */
public final class Guard<S extends State> {
    /** A thread that is told of each call of a plug-in's function, to tell many slow calls from an endless one. */
    public interface Listener {
        /** What this throws passes through. */
        void beforeCall();
    }

    /** The trials that are audited thoroughly: the first few, and then one in so many. */
    private static final int FIRST_TRIALS = 16;

    private static final int TRIALS_APART = 256;

    private static final String NO_SILENCE = "An online processor always broadcasts. To send nothing, send a"
            + " placeholder such as Message.junk(), which counts as heard and votes for nothing";

    private final Outline<S> outline;
    private final Blame blame;
    private final @Nullable Audit audit;
    private int round;

    Guard(Outline<S> outline, boolean audits, boolean thoroughly) {
        this.outline = outline;
        this.blame = new Blame(outline.protocol());
        this.audit = audits ? new Audit(blame, thoroughly) : null;
    }

    /** One that calls each function exactly once, and audits nothing. */
    public static <S extends State> Guard<S> plain(Outline<S> outline) {
        return new Guard<>(outline, false, false);
    }

    /** One for a search, which ends with {@link #callAgain}. */
    public static <S extends State> Guard<S> auditing(Outline<S> outline) {
        return new Guard<>(outline, !outline.isBuiltIn(), true);
    }

    /** One for a trial. How closely it looks depends on the trial's number alone, and so is the same on every machine. */
    public static <S extends State> Guard<S> ofTrial(Outline<S> outline, long trial) {
        return new Guard<>(outline, !outline.isBuiltIn(), trial <= FIRST_TRIALS || trial % TRIALS_APART == 0);
    }

    /** Dates the faults that follow. */
    public void enterRound(int round) {
        this.round = round;
    }

    public S start(int input) {
        return call(Role.START, "", input, () -> outline.protocol().start(input));
    }

    public Message send(Round<S> exchange, S state) {
        return call(Role.SEND, exchange.name(), state, () -> exchange.messageOf(state));
    }

    public S toss(Round<S> exchange, S state, int coin) {
        Round.Toss<S> toss = Objects.requireNonNull(exchange.toss());
        return call(Role.TOSS, exchange.name(), state, () -> toss.apply(state, coin));
    }

    public Reaction<S> react(Round<S> exchange, S state, Inbox inbox) {
        Round.Rule<S> rule = Objects.requireNonNull(exchange.rule());
        return call(Role.RULE, exchange.name(), state, () -> rule.react(state, inbox));
    }

    /** The state that a rule would give, for an adversary that tries many inboxes. It audits only what can change. */
    public S tryOut(Round<S> exchange, S state, Inbox inbox) {
        if (audit == null || !audit.isPlain(state)) {
            return react(exchange, state, inbox).state();
        }
        Round.Rule<S> rule = Objects.requireNonNull(exchange.rule());
        return make(new Call<>(Role.RULE, exchange.name(), state, round, () -> rule.react(state, inbox)))
                .state();
    }

    public S change(UnaryOperator<S> next, S state) {
        return call(Role.CHANGE, "", state, () -> next.apply(state));
    }

    /** The output of the protocol, by a {@link Part#output}. */
    public Message output(Function<S, Message> output, S state) {
        return call(Role.OUTPUT, "", state, () -> {
            Message message = output.apply(state);
            if (message != null && !(message instanceof Message.Own) && !isGradedValue(message)) {
                throw new IllegalStateException(
                        "a protocol outputs a value, commit(v), adopt(v) or a message of its own, and not " + message);
            }
            return message;
        });
    }

    private static boolean isGradedValue(Message message) {
        return message.kind().hasValue() && message.kind() != Message.Kind.PROPOSE_COMMIT;
    }

    /** The output with which a processor leaves a subroutine. */
    public Message leave(Subroutine<S> subroutine, S state) {
        Message output = call(Role.OUTPUT, "", state, () -> subroutine.output().apply(state));
        if (!subroutine.promises().isEmpty() && !output.kind().hasValue() && !MessageTypes.givesValue(output)) {
            throw blame.refusal("the subroutine \"" + subroutine.name() + "\" promises "
                    + subroutine.promises().get(0) + ", which compares values, but its output " + output
                    + " has none. Output a value, commit(v) or adopt(v), or promise a property of your own");
        }
        return output;
    }

    public OptionalInt decide(Part.Decision<S> decision, S state) {
        return call(Role.DECISION, "", state, () -> decision.value().apply(state));
    }

    /** Checks one run of a subroutine for a property of its own. */
    public void check(Guarantee<S> guarantee, Set<S> entered, Set<S> left, Findings findings) {
        String name = guarantee.property().name();
        new Guarantee<>(guarantee.property(), guarded(name, guarantee.premise()), guarded(name, guarantee.holds()))
                .check(entered, left, findings);
    }

    private BiPredicate<Set<S>, Set<S>> guarded(String property, BiPredicate<Set<S>, Set<S>> test) {
        return (entered, left) -> call(Role.PROPERTY, property, List.of(entered, left), () -> test.test(entered, left));
    }

    public Bound bound(Conditions conditions) {
        return call(Role.BOUND, "", conditions, () -> outline.protocol().bound(conditions));
    }

    /** Audits the text of a message that no processor need send, such as a forged one. */
    public void admit(Message message) {
        if (audit != null) {
            audit.admit(message);
        }
    }

    /** Whether what was worked out from these states in another trial may stand in for the calls of this one. */
    public boolean allowsReuse(List<S> states) {
        return audit == null || (!audit.isThorough() && states.stream().allMatch(audit::isPlain));
    }

    /** Ends a thorough audit: each kind of call is made many more times, and has to give what it gave at first. */
    public void callAgain() {
        if (audit != null && audit.isThorough()) {
            outline.rounds().forEach(exchange -> exchange.forgeable(0, 1).forEach(audit::admit));
            audit.callAgain(this::make);
        }
    }

    /** Throws the fault of a plug-in that led to this, if there is one: in a toString, say, or in an adversary. */
    public void blameFor(Throwable thrown) {
        FaultyProtocolException fault = Blame.passes(thrown) ? null : blame.failure(round, thrown);
        if (fault != null) {
            throw fault;
        }
    }

    private <T> T call(Role role, String owner, Object argument, Supplier<@Nullable T> function) {
        return outline.isBuiltIn()
                ? Objects.requireNonNull(function.get())
                : checked(new Call<>(role, owner, argument, round, function));
    }

    private <T> T checked(Call<T> call) {
        return audit == null ? make(call) : audit.observe(call, this::make);
    }

    private <T> T make(Call<T> call) {
        if (Thread.currentThread() instanceof Listener listener) {
            listener.beforeCall();
        }
        T result;
        int value = 0;
        try {
            result = call.function().get();
            Object essence = Call.essence(result);
            if (essence == null) {
                result = null;
            } else if (call.role().givesState()) {
                value = Math.min(((State) essence).value(), ((State) essence).input());
            } else if (essence instanceof OptionalInt decided) {
                value = decided.orElse(0);
            }
        } catch (RuntimeException | Error thrown) {
            if (Blame.passes(thrown)) {
                throw thrown;
            }
            throw blame.failure(call, thrown);
        }
        if (result == null) {
            throw blame.refusal(call, call.role() == Role.SEND ? "gave null. " + NO_SILENCE : "gave null");
        }
        if (value < 0) {
            throw blame.refusal(
                    call,
                    "gave " + Blame.text(Call.essence(result)) + ", with the value " + value
                            + ". Values are 0 or more: keep \"no value\" in a component of its own, and let value()"
                            + " give the last value held");
        }
        return result;
    }
}
