package dev.rollcall.core.shrink;

import dev.rollcall.core.adversary.Scripted;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Gets past scripts in which every majority is so narrow that no processor can simply go. It removes a few at random,
 * and changes a few inputs, recipients or values to make up for them. The draws are seeded, so the result is always the same.
 */
final class Repairs {
    private static final int MOST_PROCESSORS = 24;
    private static final int TRIES = 5_000;
    private static final int MOST_REMOVED = 4;
    private static final int MOST_CHANGES = 4;

    private Repairs() {}

    /** Ends at the first success, which has fewer processors. */
    static void removeAndMend(Attempts attempts) {
        Draft draft = attempts.best();
        Random random = new Random(draft.n());
        for (int tried = 0; tried < TRIES && draft.n() > 2 && draft.n() <= MOST_PROCESSORS; tried++) {
            int removed = 1 + random.nextInt(Math.min(MOST_REMOVED, draft.n() - 2));
            ProcessorSet gone = ProcessorSet.of(IntStream.range(0, removed)
                    .map(index -> 1 + random.nextInt(draft.n()))
                    .toArray());
            Draft candidate = Renumbering.withoutProcessors(draft, gone, 0);
            for (int changes = random.nextInt(MOST_CHANGES + 1); changes > 0; changes--) {
                candidate = change(candidate, random);
            }
            if (attempts.attempt(candidate)) {
                return;
            }
        }
    }

    private static Draft change(Draft draft, Random random) {
        int processor = 1 + random.nextInt(draft.n());
        if (draft.lines().isEmpty() || random.nextInt(5) == 0) {
            List<Integer> inputs = new ArrayList<>(draft.inputs());
            inputs.set(processor - 1, inputs.get(random.nextInt(draft.n())));
            return draft.withInputs(inputs);
        }
        List<Scripted.Line> lines = new ArrayList<>(draft.lines());
        int index = random.nextInt(lines.size());
        Scripted.Line line = lines.get(index);
        ProcessorSet one = ProcessorSet.of(processor);
        if (random.nextBoolean()) {
            ProcessorSet to = line.to().contains(processor)
                    ? line.to().minus(one)
                    : line.to().union(one);
            lines.set(index, new Scripted.Line(line.round(), line.from(), to, line.messages()));
        } else {
            int value = draft.inputs().get(random.nextInt(draft.n()));
            List<Message> messages = line.messages().stream()
                    .map(message -> message.kind().hasValue() ? new Message.Plain(message.kind(), value) : message)
                    .toList();
            lines.add(new Scripted.Line(line.round(), line.from(), one, messages));
        }
        return draft.withLines(lines);
    }
}
