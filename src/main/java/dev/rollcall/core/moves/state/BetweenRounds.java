package dev.rollcall.core.moves.state;

import dev.rollcall.core.model.Group;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.table.Numbering;
import dev.rollcall.core.moves.table.Tuple;
import dev.rollcall.core.moves.table.TupleMemo;
import dev.rollcall.core.program.Instruction;
import dev.rollcall.core.property.ConsensusAgreement;
import dev.rollcall.core.property.ConsensusValidity;
import dev.rollcall.core.property.Findings;
import dev.rollcall.core.property.Guarantee;
import dev.rollcall.core.property.Property;
import dev.rollcall.core.property.TaskCheckers;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.protocol.State;
import dev.rollcall.core.protocol.Subroutine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The instructions between a protocol's rounds: what they do to each processor, and what the checkers find there. A
 * {@link History} goes by its number.
 */
public final class BetweenRounds<S extends State> {
    /** The place of the round before the first. */
    public static final int OPENING = -1;

    /** The checkers name a processor only to word a violation, and the engine words it anew. */
    private static final ProcessorSet ANYONE = ProcessorSet.of(1);

    private final Locals<S> locals;
    private final boolean watches;
    private final Numbering<History<S>> histories;
    private final TupleMemo carried;

    /** At index p + 1, the instructions after the round at place p. In a program that repeats, the last wrap around. */
    private final List<List<Instruction<S>>> after = new ArrayList<>();

    /**
     * Those of a protocol.
     *
     * @param watches whether properties are checked. If not, there is only one history
     */
    public BetweenRounds(Locals<S> locals, boolean watches, Budget budget) {
        this.locals = locals;
        this.watches = watches;
        this.histories = new Numbering<>(budget);
        this.carried = new TupleMemo(budget);
        histories.number(History.startingWith(OptionalInt.empty()));
        after.add(new ArrayList<>());
        for (Instruction<S> instruction : locals.outline().period(1)) {
            if (instruction instanceof Instruction.Exchange) {
                after.add(new ArrayList<>());
            } else {
                after.get(after.size() - 1).add(instruction);
            }
        }
        if (repeats()) {
            locals.outline().period(2).stream()
                    .takeWhile(instruction -> !(instruction instanceof Instruction.Exchange))
                    .forEach(after.get(after.size() - 1)::add);
        }
    }

    private boolean repeats() {
        return locals.outline().repetition() != Program.Repetition.NOTHING;
    }

    /** The place of the round that follows, or -1 at the end of the program. */
    public int placeAfter(int place) {
        if (place + 1 < locals.outline().rounds().size()) {
            return place + 1;
        }
        return repeats() ? locals.outline().leadInRounds() : -1;
    }

    /** Whether a trial ends after the round at this place, if its processors would go on in these states. */
    public boolean endsAfter(int place, Collection<Integer> states) {
        return placeAfter(place) < 0 || states.stream().allMatch(locals::hasOutput);
    }

    /** Whether a property of the protocol's own falls due after this round. More states may mend such a property. */
    public boolean judgesWholeSets(int place) {
        return after.get(place + 1).stream()
                .anyMatch(instruction -> instruction instanceof Instruction.End<S> end
                        && !end.subroutine().guarantees().isEmpty());
    }

    /** A history in a few words; empty if there is nothing to tell. */
    public String describe(int history) {
        return histories.get(history).inWords();
    }

    /** The history at the first round, of processors that start in these states with these inputs. */
    public int opening(Collection<Integer> starts, List<Integer> inputs) {
        boolean needed = watches && locals.outline().promised().contains(Property.CONSENSUS_VALIDITY);
        OptionalInt common = needed ? History.common(inputs.stream().mapToInt(Integer::intValue)) : OptionalInt.empty();
        return examine(OPENING, starts, histories.number(History.startingWith(common)), false, new Findings());
    }

    /** A processor at the start of the next round. */
    public int carry(int place, int local) {
        return carried.get(Tuple.of(place, local), () -> {
            Local<S> carrying = locals.get(local);
            for (Instruction<S> instruction : after.get(place + 1)) {
                carrying = locals.after(instruction, carrying);
            }
            return locals.number(carrying);
        });
    }

    /** The history once the round at this place has had its election, if it has one. */
    public int elected(int place, int history, boolean good) {
        return watches && locals.round(place).elects()
                ? histories.number(histories.get(history).withElection(good && needsElection(place)))
                : history;
    }

    /** Whether a property depends on the latest election, from the end of this round until the next is held. */
    private boolean needsElection(int place) {
        int next = place;
        // A lead-in is never reached again, so it is the count that ends a search around a period without an election.
        int left = after.size();
        do {
            for (Instruction<S> instruction : after.get(next + 1)) {
                if (instruction instanceof Instruction.End<S> end
                        && end.subroutine().promises().contains(Property.GOOD_ELECTION_AGREEMENT)) {
                    return true;
                }
            }
            next = placeAfter(next);
        } while (next >= 0 && --left > 0 && !locals.round(next).elects());
        return false;
    }

    /**
     * Runs the checkers on the different states of processors that have just reacted to a round, and gives the history at the next.
     *
     * @param conciliation whether the latest chains ran under the deterministic-conciliation assumption
     */
    public int examine(int place, Collection<Integer> states, int number, boolean conciliation, Findings findings) {
        if (!watches || after.get(place + 1).isEmpty()) {
            return number;
        }
        List<Local<S>> present = new ArrayList<>();
        states.forEach(local -> present.add(locals.get(local)));
        History<S> history = histories.get(number);
        for (Instruction<S> instruction : after.get(place + 1)) {
            if (instruction instanceof Instruction.Begin<S> begin) {
                history = begin(begin.subroutine(), present, history);
            } else if (instruction instanceof Instruction.End<S> end) {
                history = end(end.subroutine(), present, history, conciliation, findings);
            } else if (instruction instanceof Instruction.Decide<S> decision) {
                history = decide(decision, present, history, findings);
            }
            present.replaceAll(local -> locals.after(instruction, local));
        }
        int next = placeAfter(place);
        return histories.number(history.withElection(
                history.goodElection() && next >= 0 && !locals.round(next).elects() && needsElection(next)));
    }

    private History<S> begin(Subroutine<S> subroutine, List<Local<S>> present, History<S> history) {
        OptionalInt common = subroutine.promises().isEmpty()
                ? OptionalInt.empty()
                : History.common(
                        present.stream().mapToInt(local -> local.state().value()));
        Set<S> states = subroutine.guarantees().isEmpty() ? Set.of() : statesOf(present);
        return history.entering(new History.Entry<>(subroutine.name(), common, states));
    }

    private Set<S> statesOf(List<Local<S>> present) {
        Set<S> states = new LinkedHashSet<>();
        present.forEach(local -> states.add(local.state()));
        return Collections.unmodifiableSet(states);
    }

    private History<S> end(
            Subroutine<S> subroutine,
            List<Local<S>> present,
            History<S> history,
            boolean conciliation,
            Findings findings) {
        History.Entry<S> entry = history.innermost();
        List<Group> outputs = present.stream()
                .map(local ->
                        new Group(ANYONE, local.state().input(), locals.guard().leave(subroutine, local.state())))
                .toList();
        for (Property property : subroutine.promises()) {
            TaskCheckers.check(property, entry.commonValue(), outputs, history.goodElection(), conciliation, findings);
        }
        for (Guarantee<S> guarantee : subroutine.guarantees()) {
            locals.guard().check(guarantee, entry.states(), statesOf(present), findings);
        }
        return history.leaving();
    }

    private History<S> decide(
            Instruction.Decide<S> decision, List<Local<S>> present, History<S> history, Findings findings) {
        int[] fresh = present.stream()
                .filter(local -> local.output() == null)
                .flatMap(local -> Stream.ofNullable(locals.outputOf(decision, local.state())))
                .mapToInt(Message::value)
                .toArray();
        if (fresh.length == 0) {
            return history;
        }
        History<S> next = history.withDecided(Arrays.stream(fresh));
        ConsensusAgreement.check(groupsOf(next.decided().stream()), findings);
        if (decision.decision().promisesValidity()) {
            ConsensusValidity.check(
                    next.commonInput(), groupsOf(Arrays.stream(fresh).boxed()), findings);
        }
        return next;
    }

    private static List<Group> groupsOf(Stream<Integer> values) {
        return values.map(value -> Group.starting(ANYONE, value)).toList();
    }
}
