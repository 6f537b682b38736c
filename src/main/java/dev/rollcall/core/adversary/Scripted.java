package dev.rollcall.core.adversary;

import dev.rollcall.core.model.Faults;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Sends exactly the listed messages and nothing else. Under the {@code vrf} oracle it shows no ticket. */
public record Scripted(List<Line> sends) implements Policy {
    /** Messages from one processor to some others in one round. */
    public record Line(int round, int from, ProcessorSet to, List<Message> messages) {
        public Line {
            messages = List.copyOf(messages);
        }
    }

    public Scripted {
        sends = List.copyOf(sends);
    }

    @Override
    public Adversary start(Arena arena) {
        Map<Integer, List<Send>> byRound = new HashMap<>();
        for (Line line : sends) {
            List<Send> round = byRound.computeIfAbsent(line.round(), number -> new ArrayList<>());
            ProcessorSet from = ProcessorSet.of(line.from());
            line.messages().forEach(message -> round.add(Send.asIs(from, line.to(), message)));
        }
        return turn -> byRound.getOrDefault(turn.round(), List.of());
    }

    /** A script may replay any message, however old. */
    @Override
    public int memoryRounds() {
        return sends.stream().mapToInt(Line::round).max().orElse(1);
    }

    @Override
    public void validate(int n, Faults faults) {
        for (int index = 0; index < sends.size(); index++) {
            Line line = sends.get(index);
            Faults inside = faults.inside("sends[" + index + "]");
            inside.requireRange("round", line.round(), 1, Integer.MAX_VALUE);
            inside.requireRange("from", line.from(), 1, n);
            inside.requireProcessors("to", line.to(), n);
        }
    }
}
