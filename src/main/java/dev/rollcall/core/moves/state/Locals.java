package dev.rollcall.core.moves.state;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.round.NumberedRule;
import dev.rollcall.core.moves.table.Numbering;
import dev.rollcall.core.program.Guard;
import dev.rollcall.core.program.Instruction;
import dev.rollcall.core.program.Outline;
import dev.rollcall.core.protocol.Inbox;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.protocol.State;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The states of single processors, numbered, and what a protocol's rounds do to them. A round goes by its
 * <i>place</i> among those of the lead-in and the period, from 0.
 *
 * <p>All calls of the protocol go through an auditing {@link Guard}, so a search that uses this refuses an impure
 * function, a state that is changed in place and an {@code equals} that misses a field.
 */
public final class Locals<S extends State> {
    private static final Message SOME_OUTPUT = Message.junk();

    private final Outline<S> outline;
    private final boolean keepsOutcomes;
    private final Numbering<Local<S>> numbers;
    private final Guard<S> guard;
    private final Guard<S> unaudited;
    private final Budget budget;

    public Locals(Outline<S> outline, Budget budget) {
        this(outline, outline.repetition() == Program.Repetition.NOTHING, budget);
    }

    /** With whether processors with different inputs or outputs are kept apart, so that outcomes can be counted. */
    public Locals(Outline<S> outline, boolean keepsOutcomes, Budget budget) {
        this.outline = outline;
        this.keepsOutcomes = keepsOutcomes;
        this.guard = Guard.auditing(outline);
        this.unaudited = Guard.plain(outline);
        this.budget = budget;
        this.numbers = new Numbering<>(budget);
    }

    public Outline<S> outline() {
        return outline;
    }

    public Round<S> round(int place) {
        return outline.rounds().get(place);
    }

    public int start(int input, boolean impersonated) {
        return number(new Local<>(guard.start(input), impersonated, keepsOutcomes ? input : 0, null));
    }

    /** A processor in a running trial of this protocol, which repeats. */
    @SuppressWarnings("unchecked") // The trial runs this outline's protocol, so its states are of type S.
    public int running(State state, boolean impersonated, boolean decided) {
        return number(new Local<>((S) state, impersonated, 0, decided ? SOME_OUTPUT : null));
    }

    /** The state in which a processor broadcasts, if its coin shows this. Without a toss, the same. */
    public int tossed(int place, int local, int coin) {
        return round(place).toss() == null ? local : reacted(local, guard.toss(round(place), state(local), coin));
    }

    public Message message(int place, int local) {
        return guard.send(round(place), state(local));
    }

    public NumberedRule rule(int place) {
        Round<S> round = round(place);
        return new NumberedRule() {
            @Override
            public int react(int local, Inbox inbox) {
                return reacted(local, next(guard, round, local, inbox));
            }

            @Override
            public State tryOut(int local, Inbox inbox) {
                return next(unaudited, round, local, inbox);
            }
        };
    }

    private S next(Guard<S> through, Round<S> round, int local, Inbox inbox) {
        if (!outline.isBuiltIn()) {
            // A plug-in's rule may be slow, and one that shows no sign of life between calls is taken to loop.
            budget.stopIfCancelled();
        }
        return through.react(round, state(local), inbox).state();
    }

    /** The same processor in another state. */
    public int reacted(int local, S next) {
        return number(get(local).in(next));
    }

    /** Refuses messages that a script could not tell apart. */
    public void admit(List<Message> messages) {
        messages.forEach(guard::admit);
    }

    /** Runs a search, and then ends the audit. An impure rule may be why the search has run out of its budget. */
    public <T> T audited(Supplier<T> search) {
        T result;
        try {
            result = search.get();
        } catch (Budget.Exhausted exhausted) {
            guard.callAgain();
            throw exhausted;
        }
        guard.callAgain();
        return result;
    }

    Guard<S> guard() {
        return guard;
    }

    public boolean isImpersonated(int local) {
        return get(local).impersonated();
    }

    public S state(int local) {
        return get(local).state();
    }

    public boolean hasOutput(int local) {
        return get(local).output() != null;
    }

    /** A processor after an instruction between rounds. */
    Local<S> after(Instruction<S> instruction, Local<S> local) {
        if (instruction instanceof Instruction.Change<S> change) {
            return local.in(guard.change(change.next(), local.state()));
        }
        Message output = local.output() == null ? outputOf(instruction, local.state()) : null;
        return output == null
                ? local
                : new Local<>(local.state(), local.impersonated(), local.input(), keepsOutcomes ? output : SOME_OUTPUT);
    }

    /** What an instruction has a processor output, or null. */
    @Nullable
    Message outputOf(Instruction<S> instruction, S state) {
        if (instruction instanceof Instruction.Decide<S> decide) {
            OptionalInt value = guard.decide(decide.decision(), state);
            return value.isPresent() ? Message.value(value.getAsInt()) : null;
        }
        return instruction instanceof Instruction.Emit<S> emit ? guard.output(emit.message(), state) : null;
    }

    Local<S> get(int local) {
        return numbers.get(local);
    }

    int number(Local<S> local) {
        return numbers.number(local);
    }
}
