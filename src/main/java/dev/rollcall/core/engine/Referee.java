package dev.rollcall.core.engine;

import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.algorithm.Algorithm.Trait;
import dev.rollcall.core.algorithm.Group;
import dev.rollcall.core.algorithm.Task;
import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.View;
import dev.rollcall.core.property.CommitAdoptAgreement;
import dev.rollcall.core.property.CommitAdoptValidity;
import dev.rollcall.core.property.ConciliatorValidity;
import dev.rollcall.core.property.ConsensusAgreement;
import dev.rollcall.core.property.ConsensusValidity;
import dev.rollcall.core.property.DeterministicAgreement;
import dev.rollcall.core.property.Findings;
import dev.rollcall.core.property.GoodElectionAgreement;
import dev.rollcall.core.property.MinorityCorruption;
import dev.rollcall.core.property.NoEquivocationProperty;
import dev.rollcall.core.property.NoTampering;
import dev.rollcall.core.property.Outputs;
import dev.rollcall.core.property.TerminationBound;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Keeps the outputs of a trial, and hands each round and each task to the checkers whose property covers it. */
final class Referee {
    private static final Comparator<Output> BY_LOWEST_MEMBER =
            Comparator.comparingInt(output -> output.processors().first());

    private final Spec spec;
    private final List<Group> inputs;
    private final @Nullable Observer observer;
    private final @Nullable Stability stability;
    private final Findings findings = new Findings();
    private final List<Output> outputs = new ArrayList<>();
    private final List<Group> decisions = new ArrayList<>();
    private ProcessorSet undecided;
    private int round;
    private boolean goodElection;
    private int conciliators;
    private int conciliatorAgreements;
    private int reported;

    Referee(Spec spec, ProcessorSet all, List<Group> inputs, @Nullable Observer observer) {
        this.spec = spec;
        this.inputs = inputs;
        this.observer = observer;
        this.stability = spec.algorithm().has(Trait.RELAYS_CHAINS) ? new Stability() : null;
        this.undecided = all;
    }

    void enter(int round, Attendance attendance) {
        reportViolations();
        this.round = round;
        findings.enterRound(round);
        if (stability != null) {
            stability.enter(round, attendance);
        }
    }

    void checkSimulatedRound(Turn signing, List<View> deliveries) {
        NoEquivocationProperty.check(deliveries, findings);
        NoTampering.check(signing.broadcasts(), deliveries, findings);
        MinorityCorruption.check(signing.wellBehaved(), deliveries, findings);
    }

    void elected(boolean good) {
        goodElection = good;
    }

    void beginChains(int rounds) {
        Objects.requireNonNull(stability).beginConciliator(rounds);
    }

    void checkTask(Task task, List<Group> taskInputs, List<Group> taskOutputs) {
        if (task == Task.COMMIT_ADOPT) {
            CommitAdoptAgreement.check(taskOutputs, findings);
            CommitAdoptValidity.check(taskInputs, taskOutputs, findings);
        } else if (task == Task.CONCILIATOR) {
            ConciliatorValidity.check(taskInputs, taskOutputs, findings);
            GoodElectionAgreement.check(goodElection, taskOutputs, findings);
            DeterministicAgreement.check(stability != null && stability.endConciliator(), taskOutputs, findings);
            conciliators++;
            conciliatorAgreements += Outputs.agree(taskOutputs) ? 1 : 0;
        }
    }

    void output(List<Group> groups) {
        Heard.Builder builder = new Heard.Builder();
        groups.forEach(group -> builder.add(group.members().intersect(undecided), group.message()));
        Heard fresh = builder.build();
        for (int index = 0; index < fresh.size(); index++) {
            add(Output.of(fresh.senders(index), round, fresh.message(index)));
            decisions.add(
                    Group.starting(fresh.senders(index), fresh.message(index).value()));
        }
        if (spec.algorithm().has(Trait.CONSENSUS)) {
            if (fresh.size() > 0) {
                ConsensusAgreement.check(decisions, findings);
                ConsensusValidity.check(inputs, decisions, findings);
            }
            TerminationBound.check(stability != null && stability.decisionIsDue(), undecided, findings);
        }
    }

    void outputDeliveries(List<View> deliveries) {
        Map<Heard, ProcessorSet> alike = new LinkedHashMap<>();
        deliveries.forEach(view -> alike.merge(view.heard(), view.receivers(), ProcessorSet::union));
        alike.forEach((heard, receivers) -> add(new Output(receivers, round, null, null, heard)));
    }

    private void add(Output output) {
        outputs.add(output);
        undecided = undecided.minus(output.processors());
        if (observer != null) {
            observer.output(output);
        }
    }

    boolean allHaveOutput() {
        return undecided.isEmpty();
    }

    private void reportViolations() {
        while (observer != null && reported < findings.violations().size()) {
            observer.violated(findings.violations().get(reported++));
        }
    }

    TrialResult result() {
        reportViolations();
        outputs.sort(BY_LOWEST_MEMBER);
        return new TrialResult(
                allHaveOutput() ? OptionalInt.of(round) : OptionalInt.empty(),
                List.copyOf(outputs),
                findings,
                conciliators,
                conciliatorAgreements,
                stability == null
                        ? null
                        : stability.assumptions(spec.participation().settlesIn(spec.n())));
    }
}
