package dev.rollcall.core.proof;

import dev.rollcall.core.program.Instruction;
import dev.rollcall.core.program.Outline;
import java.util.ArrayList;
import java.util.List;

/** Names the rounds of the lead-in and a period as a trace does, by the outermost subroutine and the round: "conciliator, input". */
public final class RoundNames {
    private RoundNames() {}

    public static List<String> of(Outline<?> outline) {
        List<String> names = new ArrayList<>();
        List<String> running = new ArrayList<>();
        for (Instruction<?> instruction : outline.period(1)) {
            if (instruction instanceof Instruction.Begin<?> begin) {
                running.add(begin.subroutine().name());
            } else if (instruction instanceof Instruction.End) {
                running.remove(running.size() - 1);
            } else if (instruction instanceof Instruction.Exchange<?> exchange) {
                names.add((running.isEmpty() ? "" : running.get(0) + ", ")
                        + exchange.round().name());
            }
        }
        return names;
    }
}
