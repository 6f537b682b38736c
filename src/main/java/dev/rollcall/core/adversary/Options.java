package dev.rollcall.core.adversary;

import dev.rollcall.core.delivery.Cell;
import dev.rollcall.core.delivery.Stance;
import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.model.View;
import dev.rollcall.core.protocol.Delivery;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The part of a delivery's table that the general attack tries in one round, and the sends for what it picks. */
final class Options {
    private final Arena arena;
    private final Turn turn;

    /** The sets of a graded round in which the impersonated can tell receivers apart; otherwise none. */
    private final List<Attendance> graded;

    Options(Arena arena, Turn turn) {
        this.arena = arena;
        this.turn = turn;
        this.graded = turn.delivery().hasLikely() ? setsIfAlwaysImpersonated() : List.of();
    }

    private List<Attendance> setsIfAlwaysImpersonated() {
        List<Attendance> rounds = IntStream.rangeClosed(turn.round(), turn.lastRound())
                .mapToObj(arena.timeline()::at)
                .toList();
        return rounds.stream().anyMatch(sets -> sets.impersonated().isEmpty()) ? List.of() : rounds;
    }

    /**
     * The impersonated all take one of these stances, and each receiver gets one of its cells from all of them. Those that
     * leave more choice come first. Of a simulated round it tries only what every receiver gets alike, which needs no claims.
     */
    List<List<Cell>> stances() {
        if (turn.impersonated().isEmpty()) {
            return List.of(List.of(Cell.NOTHING));
        }
        Delivery delivery = turn.delivery();
        int value = turn.groups().get(0).input();
        int rival = turn.rivalOf(value);
        List<Message> forgeable = turn.situation().round().forgeable(value, rival);
        if (!graded.isEmpty()) {
            // The sets of all forgeable messages would be too many, so only the two votes are tried together.
            Stream<List<Message>> tables = Stream.concat(
                    Stream.of(Stream.of(value, rival)
                            .map(turn::voteFor)
                            .distinct()
                            .toList()),
                    forgeable.stream().map(List::of));
            return tables.flatMap(messages -> delivery.stances(messages).stream())
                    .map(Stance::cells)
                    .distinct()
                    .sorted(Comparator.<List<Cell>>comparingInt(List::size).reversed())
                    .toList();
        }
        List<Cell> cells = new ArrayList<>();
        cells.add(
                delivery.hasLambda()
                        ? new Cell(Cell.LAMBDA.delivered(), delivery.hasLikely() ? twoMessages() : List.of())
                        : delivery.wellBehaved(Message.junk()));
        forgeable.forEach(message -> cells.add(delivery.wellBehaved(message)));
        cells.add(Cell.NOTHING);
        return delivery.hasLambda() ? cells.stream().map(List::of).toList() : List.of(cells);
    }

    /** What a receiver has if it gets this cell from all the impersonated. */
    Heard heard(Cell cell) {
        return cell.addedTo(turn.delivery().undisturbed(turn.broadcasts()), turn.impersonated());
    }

    /** The sends of this IIAB round, and of as many that follow as need any, that give each cell to its audience. */
    List<List<Send>> sends(Map<Cell, ProcessorSet> audiences) {
        if (!graded.isEmpty()) {
            List<View> views = new ArrayList<>();
            audiences.forEach((cell, to) -> views.add(new View(to, heard(cell))));
            views.removeIf(view -> view.receivers().isEmpty());
            return turn.delivery().sends(graded, views);
        }
        List<Send> sends = new ArrayList<>();
        audiences.forEach((cell, to) -> {
            boolean fails = turn.step().signs() && cell.delivered().equals(Cell.LAMBDA.delivered());
            for (Message message : fails ? twoMessages() : cell.delivered()) {
                sends.add(turn.say(turn.impersonated(), to, message));
            }
        });
        return List.of(sends);
    }

    /** Two signed messages make everyone deliver lambda. */
    private List<Message> twoMessages() {
        return List.of(turn.voteFor(0), Message.junk());
    }
}
