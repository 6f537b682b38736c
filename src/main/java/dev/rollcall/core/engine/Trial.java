package dev.rollcall.core.engine;

import dev.rollcall.core.adversary.Arena;
import dev.rollcall.core.engine.internal.network.Network;
import dev.rollcall.core.engine.internal.trace.Observer;
import dev.rollcall.core.model.Group;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.program.Guard;
import dev.rollcall.core.program.Instruction;
import dev.rollcall.core.program.Outline;
import dev.rollcall.core.protocol.Part;
import dev.rollcall.core.protocol.State;
import dev.rollcall.core.schedule.Chance;
import dev.rollcall.core.schedule.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One trial: follows a protocol's instructions, and applies each once per cohort of like processors. */
final class Trial<S extends State> {
    private final Outline<S> outline;
    private final RoundCache<S> cache;
    private final Guard<S> guard;
    private final @Nullable Observer observer;
    private final Heard inputs;
    private final Referee referee;
    private final Exchanges<S> exchanges;
    private final Arena arena;
    private final Chance inputChance;

    /** The cohorts that entered each running subroutine, the innermost last. */
    private final List<Cohorts<S>> entered = new ArrayList<>(2);

    private Cohorts<S> cohorts = new Cohorts<>();

    private Trial(
            Spec spec,
            RoundCache<S> cache,
            Guard<S> guard,
            long trial,
            @Nullable Observer observer,
            BooleanSupplier cancelled) {
        this.outline = cache.outline();
        this.cache = cache;
        this.guard = guard;
        this.observer = observer;
        Timeline timeline = spec.timeline(trial);
        this.inputChance = new Chance(spec.seed(), trial, Chance.Purpose.INPUTS);
        this.inputs = spec.inputs().assign(spec.n(), timeline.enter(1), inputChance);
        for (int index = 0; index < inputs.size(); index++) {
            cohorts.join(
                    inputs.senders(index), guard.start(inputs.message(index).value()));
        }
        this.arena = new Arena(
                timeline,
                new Chance(spec.seed(), trial, Chance.Purpose.ADVERSARY),
                spec.weaken().contains(Weakening.STOLEN_KEYS),
                spec.protocol());
        this.referee = new Referee(spec, outline.relaysChains(), inputs, observer);
        this.exchanges = new Exchanges<>(spec, trial, arena, guard, referee, observer, cancelled);
    }

    static <S extends State> TrialResult run(
            Spec spec, RoundCache<S> cache, long trial, @Nullable Observer observer, BooleanSupplier cancelled) {
        Guard<S> guard = Guard.ofTrial(cache.outline(), trial);
        try {
            return new Trial<>(spec, cache, guard, trial, observer, cancelled).run();
        } catch (RuntimeException | Error thrown) {
            guard.blameFor(thrown);
            throw thrown;
        }
    }

    private TrialResult run() {
        if (observer != null) {
            observer.started(inputs);
        }
        try {
            cohorts = kept(cohorts);
            int period = 1;
            while (runPeriod(period)) {
                period++;
            }
        } catch (Network.OutOfRounds undecided) {
            // The referee has the outputs so far, and sees that some are missing.
        }
        guard.callAgain();
        TrialResult result = referee.result(
                drewBeyondElections() || exchanges.electedAtRandom(), outline.relaysChains() ? null : exchanges.cost());
        if (observer != null) {
            observer.finished();
        }
        return result;
    }

    /** Says whether the trial goes on. */
    private boolean runPeriod(int number) {
        List<Instruction<S>> period = outline.period(number);
        if (observer != null) {
            observer.enteredPeriod(number);
        }
        for (int place = 0; place < period.size(); place++) {
            Instruction<S> instruction = period.get(place);
            if (!(instruction instanceof Instruction.Exchange<S> exchange)) {
                runBetweenRounds(instruction);
            } else if (referee.undecided().isEmpty()) {
                return false;
            } else {
                cohorts = kept(exchanges.run(exchange.round(), period, place, cohorts));
            }
        }
        return !period.isEmpty() && !referee.undecided().isEmpty();
    }

    private boolean drewBeyondElections() {
        return inputChance.hasMattered()
                || arena.chance().hasMattered()
                || arena.timeline().drewAtRandom()
                || exchanges.tossedAtRandom();
    }

    /** An observer is shown every step, and a trial that draws more than its elections seldom repeats one. */
    private Cohorts<S> kept(Cohorts<S> next) {
        return next.history != null || observer != null || drewBeyondElections() || !guard.allowsReuse(next)
                ? next
                : cache.kept(next);
    }

    private void runBetweenRounds(Instruction<S> instruction) {
        if (instruction instanceof Instruction.Begin<S> begin) {
            entered.add(cohorts);
            referee.begin(begin.subroutine());
        } else if (instruction instanceof Instruction.End<S> end) {
            referee.end(end.subroutine(), entered.remove(entered.size() - 1), cohorts, guard);
        } else if (instruction instanceof Instruction.Change<S> change) {
            cohorts = cohorts.history == null
                    ? cohorts.changed(state -> guard.change(change.next(), state))
                    : cohorts.history.changed(change.next(), guard);
        } else if (instruction instanceof Instruction.Emit<S> emit) {
            referee.output(cohorts.groups(state -> guard.output(emit.message(), state)));
        } else {
            decide(((Instruction.Decide<S>) instruction).decision());
        }
    }

    private void decide(Part.Decision<S> decision) {
        List<Group> deciders = new ArrayList<>(1);
        for (int place = 0; place < cohorts.size(); place++) {
            OptionalInt value = guard.decide(decision, cohorts.get(place));
            if (value.isPresent()) {
                deciders.add(Group.starting(cohorts.members(place), value.getAsInt()));
            }
        }
        referee.decide(decision, deciders);
    }
}
