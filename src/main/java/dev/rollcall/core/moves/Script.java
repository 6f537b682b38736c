package dev.rollcall.core.moves;

import dev.rollcall.core.adversary.Scripted;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.schedule.Coins;
import dev.rollcall.core.schedule.Corruption;
import dev.rollcall.core.schedule.Inputs;
import dev.rollcall.core.schedule.LeaderOracle;
import dev.rollcall.core.schedule.Participation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Writes down, round by round, an execution that a search found. */
public final class Script {
    private final Spec settings;
    private final List<Integer> inputs;
    private final List<Attendance> rounds = new ArrayList<>();
    private final List<Scripted.Line> lines = new ArrayList<>();
    private final List<List<Integer>> elections = new ArrayList<>();
    private final List<ProcessorSet> tosses = new ArrayList<>();

    public Script(Spec settings, List<Integer> inputs) {
        this.settings = settings;
        this.inputs = inputs;
    }

    /** Adds a round, and gives its number. */
    public int enter(Attendance sets) {
        rounds.add(sets);
        return rounds.size();
    }

    /** Adds a round with all its sends. */
    public void enter(Attendance sets, List<Send> sends) {
        int round = enter(sets);
        for (Send send : sends) {
            for (int sender : send.from().toArray()) {
                lines.add(new Scripted.Line(round, sender, send.to(), send.messagesOf(sender, round)));
            }
        }
    }

    public void send(int round, int from, int to, Message message) {
        lines.add(new Scripted.Line(round, from, ProcessorSet.of(to), List.of(message)));
    }

    public void elect(List<Integer> leaders) {
        elections.add(leaders);
    }

    public void toss(ProcessorSet ones) {
        tosses.add(ones);
    }

    /** The spec that replays it, and stops after its last round. */
    public Spec spec() {
        Spec.Builder spec = settings.toBuilder()
                .maxRounds(rounds.size())
                .inputs(new Inputs.Explicit(inputs))
                .participation(new Participation.Explicit(
                        rounds.stream().map(Attendance::online).toList(), null))
                .corruption(new Corruption.Explicit(
                        rounds.stream().map(Attendance::impersonated).toList()))
                .adversary(new Scripted(lines));
        if (settings.outline().elects()) {
            spec.leaders(new LeaderOracle.Explicit(
                    elections.isEmpty() ? List.of(Collections.nCopies(inputs.size(), 1)) : elections));
        }
        if (settings.outline().tosses()) {
            spec.coins(new Coins.Explicit(tosses.isEmpty() ? List.of(ProcessorSet.EMPTY) : tosses));
        }
        return spec.build();
    }
}
