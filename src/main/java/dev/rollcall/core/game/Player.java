package dev.rollcall.core.game;

import dev.rollcall.core.adversary.Adversary;
import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Leaders;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.program.Instruction;
import dev.rollcall.core.program.Situation;
import dev.rollcall.core.schedule.Draw;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Plays a solved strategy in one trial. It numbers the processors anew so that like ones are neighbours, asks for the reply, and turns that into sends and leaders. */
final class Player implements Adversary {
    private final Strategy strategy;

    /** The sends of each round of the running exchange. */
    private List<List<Send>> sends = List.of();

    /** The leader of processor p at index p - 1. */
    private int[] leaders = {};

    Player(Strategy strategy) {
        this.strategy = strategy;
    }

    @Override
    public List<Send> send(Turn turn) {
        if (!turn.relays()) {
            plan(turn);
        }
        return sends.get(turn.round() - turn.firstRound());
    }

    @Override
    public Leaders nameLeaders(Turn turn) {
        return new Leaders.Each(leaders.length, processor -> leaders[processor - 1]);
    }

    @Override
    public ProcessorSet showTicket(Turn turn, int contender) {
        return ProcessorSet.of(IntStream.rangeClosed(1, leaders.length)
                .filter(processor -> leaders[processor - 1] == contender)
                .toArray());
    }

    private void plan(Turn turn) {
        Situation<?> situation = turn.situation();
        List<Strategy.Seat> seats = new ArrayList<>();
        List<Integer> seated = new ArrayList<>();
        for (ProcessorSet side : List.of(turn.impersonated(), turn.wellBehaved())) {
            for (int group = 0; group < turn.groups().size(); group++) {
                for (int member :
                        turn.groups().get(group).members().intersect(side).toArray()) {
                    seats.add(new Strategy.Seat(
                            situation.states().get(group),
                            !situation.undecided().contains(member)));
                    seated.add(member);
                }
            }
        }
        int winner = 0;
        List<Integer> contenders = List.of();
        if (turn.draw() instanceof Draw.Settled settled) {
            winner = settled.leaders().leaderOf(1);
        } else if (turn.draw() instanceof Draw.Tickets tickets) {
            winner = tickets.bestWellBehaved();
            contenders = tickets.contenders();
        }
        int winnersSeat = 0;
        if (winner != 0) {
            // The winner takes the last of the seats that are like its own.
            winnersSeat = seats.lastIndexOf(seats.get(seated.indexOf(winner))) + 1;
            Collections.swap(seated, seated.indexOf(winner), winnersSeat - 1);
        }
        // Only the first period starts with the lead-in, but all end alike.
        int place = strategy.rounds()
                - (int) situation.period().stream()
                        .skip(situation.place())
                        .filter(Instruction.Exchange.class::isInstance)
                        .count();
        Strategy.Reply reply = strategy.reply(new Strategy.Question(place, seats, winnersSeat, contenders.size()));
        carryOut(turn, reply, seated, senders(reply, seated, turn.impersonated(), contenders));
    }

    private void carryOut(Turn turn, Strategy.Reply reply, List<Integer> seated, int[] senders) {
        Heard[] heard = new Heard[seated.size()];
        leaders = new int[seated.size()];
        Map<Heard, Heard> views = new HashMap<>();
        for (int seat = 0; seat < seated.size(); seat++) {
            heard[seated.get(seat) - 1] =
                    views.computeIfAbsent(reply.heard().get(seat), view -> renamed(view, senders));
            leaders[seated.get(seat) - 1] = senders[reply.leaders().get(seat)];
        }
        sends = turn.delivery().sendsOfEach(turn.attendance(), List.of(heard));
    }

    /** At index q, who sends what the reply has q send. The impersonated that it makes leaders have to be contenders. */
    private static int[] senders(
            Strategy.Reply reply, List<Integer> seated, ProcessorSet impersonated, List<Integer> contenders) {
        int[] senders = IntStream.rangeClosed(0, seated.size())
                .map(seat -> seat == 0 ? 0 : seated.get(seat - 1))
                .toArray();
        int[] parts = leadingWith(reply.leaders(), impersonated);
        int[] players = leadingWith(contenders, impersonated);
        for (int index = 0; index < parts.length; index++) {
            senders[parts[index]] = players[index];
        }
        return senders;
    }

    /** The members of a set, with those in a list first. */
    private static int[] leadingWith(List<Integer> first, ProcessorSet set) {
        return IntStream.concat(
                        first.stream().mapToInt(Integer::intValue).filter(set::contains), Arrays.stream(set.toArray()))
                .distinct()
                .toArray();
    }

    private static Heard renamed(Heard view, int[] senders) {
        Heard.Builder renamed = new Heard.Builder();
        for (int index = 0; index < view.size(); index++) {
            renamed.add(
                    ProcessorSet.of(Arrays.stream(view.senders(index).toArray())
                            .map(sender -> senders[sender])
                            .toArray()),
                    view.message(index));
        }
        Heard likely = view.likely();
        return likely == null ? renamed.build() : renamed.build().withLikely(renamed(likely, senders));
    }
}
