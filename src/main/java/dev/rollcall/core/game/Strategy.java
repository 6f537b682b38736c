package dev.rollcall.core.game;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.Scope;
import dev.rollcall.core.moves.messages.ForgeableMessages;
import dev.rollcall.core.moves.round.Election;
import dev.rollcall.core.moves.round.RoundMoves;
import dev.rollcall.core.moves.round.RoundStart;
import dev.rollcall.core.moves.state.Locals;
import dev.rollcall.core.moves.walk.Walk;
import dev.rollcall.core.protocol.State;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The best reply to every situation of a game with fixed sets. Any thread may ask. */
final class Strategy {
    private static final int MOST_REPLIES_KEPT = 1_000;

    /** One processor as a round starts: its state after any toss, and whether it has decided. */
    record Seat(State state, boolean decided) {}

    /**
     * A situation, with the impersonated as processors 1 to f.
     *
     * @param winner the well-behaved processor that chance has elected, or 0
     * @param contenders how many impersonated processors may take its place
     */
    record Question(int place, List<Seat> seats, int winner, int contenders) {}

    /** The view and the leader of processor p, at index p - 1. The contenders that it uses may be any of F. */
    record Reply(List<Heard> heard, List<Integer> leaders) {}

    private final int impersonated;
    private final Walk walk;
    private final Solution solution;
    private final long bytes;
    private final Map<Question, Reply> replies = new ConcurrentHashMap<>();

    Strategy(Scope scope, Budget budget) {
        this.impersonated = Objects.requireNonNull(scope.impersonated());
        this.walk = scope.blaming(() -> Walk.through(scope, null, new ForgeableMessages(scope, budget), budget));
        this.solution = new Solution(walk.graph(), budget);
        this.bytes = budget.kept();
        budget.detach();
    }

    /** How many rounds the lead-in and the period have together. */
    int rounds() {
        return walk.locals().outline().rounds().size();
    }

    /** An estimate of its memory. */
    long bytes() {
        return bytes;
    }

    /** The expected latency that it forces from inputs that are in the order of a start; null if that is unbounded. */
    synchronized @Nullable BigFraction meanFrom(List<Integer> inputs) {
        return solution.mean(startWith(inputs).node());
    }

    /** The inputs from which it forces most. Those are the preferred ones, unless others are worse. */
    synchronized List<Integer> worstInputs(List<Integer> preferred) {
        Walk.Start worst = solution.worstOf(walk.starts());
        return solution.worth().compare(startWith(preferred).node(), worst.node()) < 0 ? worst.inputs() : preferred;
    }

    private Walk.Start startWith(List<Integer> inputs) {
        return walk.starts().stream()
                .filter(start -> start.inputs().equals(inputs))
                .findFirst()
                .orElseThrow();
    }

    Reply reply(Question question) {
        Reply reply = replies.get(question);
        if (reply == null) {
            reply = workOut(question);
            if (replies.size() >= MOST_REPLIES_KEPT) {
                replies.clear();
            }
            replies.put(question, reply);
        }
        return reply;
    }

    private synchronized Reply workOut(Question question) {
        int place = question.place();
        List<Seat> seats = question.seats();
        Locals<?> locals = walk.locals();
        int[] tossed = new int[seats.size()];
        Arrays.setAll(
                tossed,
                index -> locals.running(
                        seats.get(index).state(),
                        index < impersonated,
                        seats.get(index).decided()));
        ProcessorSet all = ProcessorSet.range(1, seats.size());
        RoundStart start = RoundStart.of(
                Attendance.of(all, all.lowest(impersonated)), sender -> locals.message(place, tossed[sender - 1]));
        RoundMoves moves = walk.moves(place);
        Election election = locals.round(place).elects() ? Election.OPEN : Election.NONE;
        if (question.winner() != 0) {
            election = new Election(
                    moves.alphabet().numberOf(locals.message(place, tossed[question.winner() - 1])),
                    question.contenders());
        }
        RoundMoves.Realization realization = walk.bestReplies(solution.worth()).to(place, start, election, tossed);
        // A realization follows any sender of the winner's message.
        return new Reply(
                realization.heard(),
                realization.leaders().stream()
                        .map(leader -> question.winner() != 0 && leader > impersonated ? question.winner() : leader)
                        .toList());
    }
}
