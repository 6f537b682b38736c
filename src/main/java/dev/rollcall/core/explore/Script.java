package dev.rollcall.core.explore;

import dev.rollcall.core.adversary.Scripted;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import java.util.ArrayList;
import java.util.List;

/** Writes down, round by round, an execution that a search found. */
final class Script {
    private final Spec settings;
    private final List<Integer> inputs;
    private final List<Attendance> rounds = new ArrayList<>();
    private final List<Scripted.Line> lines = new ArrayList<>();
    private final List<List<Integer>> elections = new ArrayList<>();

    Script(Check check, List<Integer> inputs) {
        this.settings = check.settings();
        this.inputs = inputs;
    }

    /** Adds a round, and gives its number. */
    int enter(Attendance sets) {
        rounds.add(sets);
        return rounds.size();
    }

    void send(int round, int from, int to, Message message) {
        lines.add(new Scripted.Line(round, from, ProcessorSet.of(to), List.of(message)));
    }

    void elect(List<Integer> leaders) {
        elections.add(leaders);
    }

    Draft draft() {
        return new Draft(settings, inputs, rounds, lines, elections);
    }
}
