package dev.rollcall.core.moves.state;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.round.NumberedRule;
import dev.rollcall.core.moves.table.Numbering;
import dev.rollcall.core.program.Instruction;
import dev.rollcall.core.program.Outline;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.protocol.State;
import java.util.Collection;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The states of single processors, numbered, and what a protocol's rounds do to them. A round goes by its
 * <i>place</i> among those of the period, from 0.
 */
public final class Locals<S extends State> {
    private static final Message SOME_OUTPUT = Message.junk();

    private final Outline<S> outline;
    private final boolean keepsOutcomes;
    private final Numbering<Local<S>> numbers;

    public Locals(Outline<S> outline, Budget budget) {
        this.outline = outline;
        this.keepsOutcomes = outline.repetition() == Program.Repetition.NOTHING;
        this.numbers = new Numbering<>(budget);
    }

    public Outline<S> outline() {
        return outline;
    }

    public Round<S> round(int place) {
        return outline.rounds().get(place);
    }

    public int start(int input, boolean impersonated) {
        return number(new Local<>(outline.protocol().start(input), impersonated, keepsOutcomes ? input : 0, null));
    }

    /** A processor in a running trial of this protocol, which repeats. */
    @SuppressWarnings("unchecked") // The trial runs this outline's protocol, so its states are of type S.
    public int running(State state, boolean impersonated, boolean decided) {
        return number(new Local<>((S) state, impersonated, 0, decided ? SOME_OUTPUT : null));
    }

    /** The state in which a processor broadcasts, if its coin shows this. Without a toss, the same. */
    public int tossed(int place, int local, int coin) {
        Round.Toss<S> toss = round(place).toss();
        return toss == null ? local : number(get(local).in(toss.apply(get(local).state(), coin)));
    }

    public Message message(int place, int local) {
        return round(place).messageOf(get(local).state());
    }

    public NumberedRule rule(int place) {
        Round.Rule<S> rule = Objects.requireNonNull(round(place).rule());
        return (local, inbox) ->
                number(get(local).in(rule.react(get(local).state(), inbox).state()));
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

    /** Whether processors in these states all have an output, which ends a trial. */
    public boolean allHaveOutput(Collection<Integer> locals) {
        return locals.stream().allMatch(this::hasOutput);
    }

    /** A processor after an instruction between rounds. */
    Local<S> after(Instruction<S> instruction, Local<S> local) {
        if (instruction instanceof Instruction.Change<S> change) {
            return local.in(change.next().apply(local.state()));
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
            OptionalInt value = decide.decision().value().apply(state);
            return value.isPresent() ? Message.value(value.getAsInt()) : null;
        }
        return instruction instanceof Instruction.Emit<S> emit ? emit.message().apply(state) : null;
    }

    Local<S> get(int local) {
        return numbers.get(local);
    }

    int number(Local<S> local) {
        return numbers.number(local);
    }
}
