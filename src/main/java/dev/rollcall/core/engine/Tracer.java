package dev.rollcall.core.engine;

import dev.rollcall.core.algorithm.Algorithm;
import dev.rollcall.core.algorithm.Conclusion;
import dev.rollcall.core.algorithm.Group;
import dev.rollcall.core.algorithm.Pairs;
import dev.rollcall.core.algorithm.Task;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Leaders;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.property.Violation;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gathers what happens in each round, and hands it on as a {@link RoundTrace} when the next one starts. */
final class Tracer implements Observer {
    private final ProcessorSet all;
    private final boolean consensus;
    private final Consumer<RoundTrace> consumer;
    private final Deque<Task> running = new ArrayDeque<>();
    private final Map<Task, Integer> instances = new EnumMap<>(Task.class);
    private @Nullable RoundNotes notes;

    Tracer(Spec spec, Consumer<RoundTrace> consumer) {
        this.all = ProcessorSet.range(1, spec.n());
        this.consensus = spec.algorithm().has(Algorithm.Trait.CONSENSUS);
        this.consumer = consumer;
    }

    @Override
    public void began(Task task) {
        if (running.isEmpty()) {
            instances.merge(task, 1, Integer::sum);
        }
        running.addLast(task);
    }

    @Override
    public void sent(Round round) {
        finished();
        Task task = running.getFirst();
        notes = new RoundNotes(round, all, task, instances.getOrDefault(task, 1));
    }

    @Override
    public void heard(Group before, Heard heard, @Nullable Conclusion conclusion) {
        notes().heard(before, heard, conclusion);
    }

    @Override
    public void extracted(ProcessorSet holders, Pairs pairs, @Nullable Conclusion candidate) {
        notes().extracted(holders, pairs, candidate);
    }

    @Override
    public void elected(Leaders leaders, boolean good) {
        notes().elected(leaders, good);
    }

    @Override
    public void ended(Task task, List<Group> outputs) {
        running.removeLast();
        notes().remark(Narration.ofTask(task, outputs, consensus && running.isEmpty()));
    }

    @Override
    public void output(Output output) {
        notes().output(output);
    }

    @Override
    public void violated(Violation violation) {
        notes().violated(violation);
    }

    @Override
    public void finished() {
        if (notes != null) {
            consumer.accept(notes.toTrace());
        }
    }

    private RoundNotes notes() {
        return Objects.requireNonNull(notes);
    }
}
