package dev.rollcall.core.engine.internal.network;

import dev.rollcall.core.adversary.Adversary;
import dev.rollcall.core.adversary.Arena;
import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.engine.TooLargeException;
import dev.rollcall.core.engine.TrialCost;
import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Group;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Partition;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.model.Step;
import dev.rollcall.core.model.View;
import dev.rollcall.core.program.Situation;
import dev.rollcall.core.protocol.Delivery;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.schedule.Draw;
import dev.rollcall.core.schedule.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Moves a trial from round to round: finds the sets, lets the adversary choose, vets its choice, and delivers. */
public final class Network {
    /** Thrown instead of starting a round past {@code maxRounds}. */
    public static final class OutOfRounds extends RuntimeException {
        private static final long serialVersionUID = 1;

        OutOfRounds() {
            super(null, null, false, false);
        }
    }

    /** Is told of each round. */
    public interface Listener {
        void entered(int round, Attendance attendance);

        void sent(Traffic traffic);

        /** A round of chains that is not the last has left the processors with these pairs. */
        void extracted(Supplier<List<View>> pairs);
    }

    /** A bound on the bits of the sets that tell one round's receivers apart. */
    public static final long MOST_RECEIVER_BITS = 1L << 27;

    private final Spec spec;
    private final Timeline timeline;
    private final Adversary adversary;
    private final SendRules rules;
    private final Listener listener;
    private final BooleanSupplier cancelled;
    private final Meter meter = new Meter();
    private List<Send> previous = List.of();
    private int round;

    public Network(Spec spec, Arena arena, Adversary adversary, Listener listener, BooleanSupplier cancelled) {
        this.spec = spec;
        this.timeline = arena.timeline();
        this.adversary = adversary;
        this.rules = new SendRules(
                arena.all(), Math.min(spec.adversary().memoryRounds(), spec.maxRounds()), arena.stolenKeys());
        this.listener = listener;
        this.cancelled = cancelled;
    }

    public ProcessorSet all() {
        return timeline.all();
    }

    /** Starts the next round, and gives its sets. */
    public Attendance advance() {
        if (round == spec.maxRounds()) {
            throw new OutOfRounds();
        }
        stopIfCancelled();
        Attendance attendance = timeline.enter(++round);
        listener.entered(round, attendance);
        return attendance;
    }

    /** Runs the round just started, in which the groups broadcast their messages. */
    public Traffic broadcast(
            Attendance attendance, Situation<?> situation, List<Group> groups, Heard broadcasts, @Nullable Draw draw) {
        Round<?> exchange = situation.round();
        int last = round + spec.length(exchange) - 1;
        Delivery delivery = spec.deliveryOf(exchange);
        return play(new Turn(
                round,
                delivery.steps().get(0),
                delivery,
                situation,
                attendance,
                groups,
                broadcasts,
                previous,
                round,
                last,
                draw,
                null));
    }

    /** Runs the claims and relays that follow a first round, if its delivery has any. Gives the last round that ran. */
    public Traffic passOn(Traffic first) {
        List<Step> steps = first.turn().delivery().steps();
        Traffic last = first;
        for (int index = 1; index < steps.size(); index++) {
            last = relay(steps.get(index), last.turn());
        }
        return last;
    }

    /** What each processor hears after a round. Given the first round of chains, this runs the others. */
    public List<View> deliver(Traffic round) {
        return switch (round.turn().step()) {
            case CLAIM -> SimulatedRound.deliveries(round, this);
            case RELAY -> GradedRound.deliveries(round, this);
            case CHAIN -> new ChainRounds(this, spec.extraction()).deliveries(round);
            default -> PlainRound.deliveries(round, this);
        };
    }

    /** What the well-behaved have sent so far. It means nothing if there were chains. */
    public TrialCost cost() {
        return meter.total();
    }

    public void stopIfCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException("cancelled in round " + round);
        }
    }

    int round() {
        return round;
    }

    void extracted(Supplier<List<View>> pairs) {
        listener.extracted(pairs);
    }

    /** Starts and runs a round in which the processors pass on what they got. {@code earlier} is the round before, or any of the same chains. */
    Traffic relay(Step step, Turn earlier) {
        Attendance attendance = advance();
        return play(new Turn(
                round,
                step,
                earlier.delivery(),
                earlier.situation(),
                attendance,
                earlier.groups(),
                earlier.broadcasts(),
                previous,
                earlier.firstRound(),
                earlier.lastRound(),
                earlier.draw(),
                step.form().passesOn() ? earlier : null));
    }

    private Traffic play(Turn turn) {
        Traffic played = rules.admit(turn, adversary.send(turn));
        meter.count(turn);
        previous = played.sends();
        listener.sent(played);
        return played;
    }

    /** Cuts all processors into sets whose members got the same sends. */
    List<ProcessorSet> receivers(List<Send> sends) {
        List<ProcessorSet> parts = new ArrayList<>(2);
        parts.add(all());
        for (int index = 0; index < sends.size() && parts.size() < all().size(); index++) {
            refine(parts, sends.get(index).to());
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
}
