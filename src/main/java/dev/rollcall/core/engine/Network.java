package dev.rollcall.core.engine;

import dev.rollcall.core.adversary.Adversary;
import dev.rollcall.core.adversary.Arena;
import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.algorithm.Group;
import dev.rollcall.core.algorithm.Phase;
import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Partition;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.model.Step;
import dev.rollcall.core.schedule.Draw;
import dev.rollcall.core.schedule.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Moves a trial from round to round: finds the sets, lets the adversary choose, and has the ledger vet its choice. */
final class Network {
    /** Thrown instead of starting a round past {@code maxRounds}. */
    static final class OutOfRounds extends RuntimeException {
        private static final long serialVersionUID = 1;

        OutOfRounds() {
            super(null, null, false, false);
        }
    }

    /** A bound on the bits of the sets that tell one round's receivers apart. */
    private static final long MOST_RECEIVER_BITS = 1L << 27;

    private final int maxRounds;
    private final Timeline timeline;
    private final Adversary adversary;
    private final Ledger ledger;
    private final Referee referee;
    private final @Nullable Observer observer;
    private final BooleanSupplier cancelled;
    private final List<ProcessorSet> everyone;
    private List<Send> previous = List.of();
    private int round;

    Network(
            Spec spec,
            Arena arena,
            Adversary adversary,
            Referee referee,
            @Nullable Observer observer,
            BooleanSupplier cancelled) {
        this.maxRounds = spec.maxRounds();
        this.timeline = arena.timeline();
        this.adversary = adversary;
        this.ledger = new Ledger(arena.all(), Math.min(spec.adversary().memoryRounds(), maxRounds), arena.stolenKeys());
        this.referee = referee;
        this.observer = observer;
        this.cancelled = cancelled;
        this.everyone = List.of(arena.all());
    }

    int round() {
        return round;
    }

    ProcessorSet all() {
        return timeline.all();
    }

    /** Starts the next round, and gives its sets. */
    Attendance advance() {
        if (round == maxRounds) {
            throw new OutOfRounds();
        }
        stopIfCancelled();
        Attendance attendance = timeline.enter(++round);
        referee.enter(round, attendance);
        return attendance;
    }

    /** Runs the round just started, in which the groups broadcast their messages. It is the first of {@code length}. */
    Round broadcast(
            Attendance attendance, Step step, Phase phase, List<Group> groups, int length, @Nullable Draw draw) {
        Heard.Builder broadcasts = new Heard.Builder();
        for (Group group : groups) {
            broadcasts.add(group.members().intersect(attendance.wellBehaved()), group.message());
        }
        int last = round + length - 1;
        return play(new Turn(round, step, phase, attendance, groups, broadcasts.build(), previous, round, last, draw));
    }

    /** Starts and runs a round in which the processors pass on what was signed in the round {@code first}. */
    Round relay(Step step, Turn first) {
        Attendance attendance = advance();
        return play(new Turn(
                round,
                step,
                first.phase(),
                attendance,
                first.groups(),
                first.broadcasts(),
                previous,
                first.firstRound(),
                first.lastRound(),
                first.draw()));
    }

    private Round play(Turn turn) {
        Round played = ledger.admit(turn, adversary.send(turn));
        previous = played.sends();
        if (observer != null) {
            observer.sent(played);
        }
        return played;
    }

    /** Cuts all processors into sets whose members got the same sends. */
    List<ProcessorSet> receivers(List<Send> sends) {
        if (sends.isEmpty()) {
            return everyone;
        }
        List<ProcessorSet> parts = new ArrayList<>(everyone);
        for (Send send : sends) {
            refine(parts, send.to());
        }
        return parts;
    }

    /** Like {@link Partition#refine}, within the bounds of a trial. */
    void refine(List<ProcessorSet> parts, ProcessorSet cut) {
        stopIfCancelled();
        Partition.refine(parts, cut);
        if ((long) parts.size() * all().size() > MOST_RECEIVER_BITS) {
            throw new TooLargeException("round " + round + ": the adversary tells more than "
                    + MOST_RECEIVER_BITS / all().size() + " kinds of receivers apart, the most for this n");
        }
    }

    void stopIfCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException("cancelled in round " + round);
        }
    }
}
