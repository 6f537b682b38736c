package dev.rollcall.core.engine.internal.trace;

import dev.rollcall.core.engine.Output;
import dev.rollcall.core.engine.RoundTrace;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.engine.internal.network.Traffic;
import dev.rollcall.core.model.Group;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Leaders;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.property.Violation;
import dev.rollcall.core.protocol.Part;
import dev.rollcall.core.protocol.Reaction;
import dev.rollcall.core.protocol.Subroutine;
import dev.rollcall.core.protocol.Tally;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gathers what happens in each round, and hands it on as a {@link RoundTrace} when the next one starts. */
public final class Tracer implements Observer {
    private final ProcessorSet all;
    private final String protocol;
    private final Consumer<RoundTrace> consumer;
    private final boolean skims;
    private final Deque<String> running = new ArrayDeque<>();
    private final Map<String, Integer> instances = new HashMap<>();
    private final Glossary glossary = new Glossary();
    private int period;
    private @Nullable RoundNotes notes;

    public Tracer(Spec spec, Consumer<RoundTrace> consumer) {
        this(spec, false, consumer);
    }

    /** One that skims leaves out the messages and the rules, and groups the processors by their values alone. */
    public Tracer(Spec spec, boolean skims, Consumer<RoundTrace> consumer) {
        this.skims = skims;
        this.all = ProcessorSet.range(1, spec.n());
        this.protocol = spec.protocol().name();
        this.consumer = consumer;
    }

    @Override
    public void enteredPeriod(int period) {
        this.period = period;
    }

    @Override
    public void began(Subroutine<?> subroutine) {
        if (running.isEmpty()) {
            instances.merge(subroutine.name(), 1, Integer::sum);
        }
        running.addLast(subroutine.name());
    }

    @Override
    public void sent(Traffic round) {
        finished();
        String task = running.peekFirst();
        notes = task == null
                ? new RoundNotes(round, all, protocol, period, skims)
                : new RoundNotes(round, all, task, instances.getOrDefault(task, 1), skims);
    }

    @Override
    public void tossed(ProcessorSet ones) {
        notes().tossed(ones);
    }

    @Override
    public void heard(ProcessorSet members, int value, Heard heard, @Nullable Inference conclusion) {
        notes().heard(members, value, skims ? Heard.NOTHING : heard, skims ? null : conclusion);
    }

    @Override
    public void reacted(int group, ProcessorSet members, Heard heard, Reaction<?> reaction) {
        if (!skims) {
            notes().reacted(group, members, heard, reaction);
        }
    }

    @Override
    public void elected(Leaders leaders, boolean good) {
        notes().elected(skims ? null : leaders, good);
    }

    @Override
    public void ended(Subroutine<?> subroutine, List<Group> outputs) {
        running.removeLast();
        Heard.Builder messages = new Heard.Builder();
        outputs.forEach(group -> messages.add(group.members(), group.message()));
        notes().remark(subroutine.ending().apply(new Tally(messages.build())));
    }

    @Override
    public void decided(Part.Decision<?> decision, ProcessorSet deciders) {
        notes().remark(Narration.ofDecision(decision, deciders, all));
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
            consumer.accept(notes.toTrace(glossary));
            notes = null;
        }
    }

    private RoundNotes notes() {
        return Objects.requireNonNull(notes);
    }
}
