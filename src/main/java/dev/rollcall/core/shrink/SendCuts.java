package dev.rollcall.core.shrink;

import dev.rollcall.core.adversary.Scripted;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/** Takes sends, messages and recipients out of a script. */
final class SendCuts {
    private SendCuts() {}

    /** Whole sends first, then single messages, and then recipients. */
    static void sends(Attempts attempts) {
        attempts.halving(
                draft -> draft.lines().size(),
                (draft, start, end) -> draft.withLines(Renumbering.without(draft.lines(), start, end)));
        withinLines(
                attempts,
                line -> line.messages().size(),
                (line, start, end) -> new Scripted.Line(
                        line.round(), line.from(), line.to(), Renumbering.without(line.messages(), start, end)));
        withinLines(
                attempts,
                line -> line.to().size(),
                (line, start, end) -> new Scripted.Line(
                        line.round(),
                        line.from(),
                        line.to().minus(line.to().lowest(end)).union(line.to().lowest(start)),
                        line.messages()));
    }

    @FunctionalInterface
    private interface LineCut {
        Scripted.Line without(Scripted.Line line, int start, int end);
    }

    /** Numbers the items of all lines in a row, so that one cut can span several lines. */
    private static void withinLines(Attempts attempts, ToIntFunction<Scripted.Line> items, LineCut cut) {
        attempts.halving(draft -> draft.lines().stream().mapToInt(items).sum(), (draft, start, end) -> {
            List<Scripted.Line> lines = new ArrayList<>();
            int before = 0;
            for (Scripted.Line line : draft.lines()) {
                int count = items.applyAsInt(line);
                int from = Math.max(0, start - before);
                int to = Math.min(count, end - before);
                lines.add(from < to ? cut.without(line, from, to) : line);
                before += count;
            }
            return draft.withLines(lines);
        });
    }
}
