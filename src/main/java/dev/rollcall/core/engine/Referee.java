package dev.rollcall.core.engine;

import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.engine.internal.trace.Observer;
import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Group;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.View;
import dev.rollcall.core.program.Guard;
import dev.rollcall.core.property.ConsensusAgreement;
import dev.rollcall.core.property.ConsensusValidity;
import dev.rollcall.core.property.Findings;
import dev.rollcall.core.property.Gradecast;
import dev.rollcall.core.property.Guarantee;
import dev.rollcall.core.property.MinorityCorruption;
import dev.rollcall.core.property.NoEquivocationProperty;
import dev.rollcall.core.property.NoTampering;
import dev.rollcall.core.property.Outputs;
import dev.rollcall.core.property.Property;
import dev.rollcall.core.property.TaskCheckers;
import dev.rollcall.core.property.TerminationBound;
import dev.rollcall.core.protocol.Part;
import dev.rollcall.core.protocol.State;
import dev.rollcall.core.protocol.Subroutine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Keeps the outputs of a trial, and hands each round, subroutine and decision to the checkers whose property covers it. */
final class Referee {
    private static final Comparator<Output> BY_LOWEST_MEMBER =
            Comparator.comparingInt(output -> output.processors().first());

    private final Spec spec;
    private final Heard inputs;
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

    Referee(Spec spec, boolean relaysChains, Heard inputs, @Nullable Observer observer) {
        this.spec = spec;
        this.inputs = inputs;
        this.observer = observer;
        this.stability = relaysChains ? new Stability() : null;
        this.undecided = inputs.heardOf();
    }

    void enter(int round, Attendance attendance) {
        reportViolations();
        this.round = round;
        findings.enterRound(round);
        if (stability != null) {
            stability.enter(round, attendance);
        }
    }

    void checkDeliveries(Turn signing, List<View> deliveries) {
        if (signing.delivery().hasLikely()) {
            Gradecast.check(signing.broadcasts(), deliveries, findings);
        } else {
            NoEquivocationProperty.check(deliveries, findings);
        }
        NoTampering.check(signing.broadcasts(), deliveries, findings);
        MinorityCorruption.check(signing.wellBehaved(), deliveries, findings);
    }

    void elected(boolean good) {
        goodElection = good;
    }

    /** Chains of this many rounds have just had their first. */
    void beginChains(int rounds) {
        Objects.requireNonNull(stability).beginConciliator(rounds);
    }

    void begin(Subroutine<?> subroutine) {
        if (observer != null) {
            observer.began(subroutine);
        }
    }

    <S extends State> void end(Subroutine<S> subroutine, Cohorts<S> entered, Cohorts<S> left, Guard<S> guard) {
        List<Group> taskOutputs =
                left.history == null ? left.leaving(subroutine, guard) : left.history.leaving(subroutine, guard);
        OptionalInt common = entered.commonValue();
        List<Property> promises = subroutine.promises();
        for (int index = 0; index < promises.size(); index++) {
            Property property = promises.get(index);
            boolean conciliation =
                    property == Property.DETERMINISTIC_AGREEMENT && stability != null && stability.endConciliator();
            TaskCheckers.check(property, common, taskOutputs, goodElection, conciliation, findings);
            if (property == Property.CONCILIATOR_VALIDITY) {
                conciliators++;
                conciliatorAgreements += Outputs.agree(taskOutputs) ? 1 : 0;
            }
        }
        for (Guarantee<S> guarantee : subroutine.guarantees()) {
            guard.check(guarantee, entered.states(), left.states(), findings);
        }
        if (observer != null) {
            observer.ended(subroutine, taskOutputs);
        }
    }

    /** Makes each group's message the output of those members that have none yet, and gives those. */
    Heard output(List<Group> groups) {
        Heard.Builder builder = new Heard.Builder(1);
        groups.forEach(group -> builder.add(group.members().intersect(undecided), group.message()));
        Heard fresh = builder.build();
        for (int index = 0; index < fresh.size(); index++) {
            add(Output.of(fresh.senders(index), round, fresh.message(index)));
        }
        return fresh;
    }

    void decide(Part.Decision<?> decision, List<Group> deciders) {
        Heard fresh = deciders.isEmpty() ? Heard.NOTHING : output(deciders);
        if (fresh.size() > 0) {
            List<Group> decided = groupsOf(fresh);
            decisions.addAll(decided);
            ConsensusAgreement.check(decisions, findings);
            if (decision.promisesValidity()) {
                OptionalInt common =
                        inputs.size() == 1 ? OptionalInt.of(inputs.message(0).value()) : OptionalInt.empty();
                ConsensusValidity.check(common, decided, findings);
            }
        }
        TerminationBound.check(
                decision.dueAfterStableChains() && stability != null && stability.decisionIsDue(), undecided, findings);
        if (observer != null) {
            observer.decided(
                    decision, deciders.stream().map(Group::members).reduce(ProcessorSet.EMPTY, ProcessorSet::union));
        }
    }

    private static List<Group> groupsOf(Heard values) {
        List<Group> groups = new ArrayList<>(values.size());
        for (int index = 0; index < values.size(); index++) {
            groups.add(
                    Group.starting(values.senders(index), values.message(index).value()));
        }
        return groups;
    }

    void outputDeliveries(List<View> deliveries) {
        Map<Heard, ProcessorSet> alike = new LinkedHashMap<>();
        deliveries.forEach(
                view -> alike.merge(view.heard(), view.receivers().intersect(undecided), ProcessorSet::union));
        alike.values().removeIf(ProcessorSet::isEmpty);
        alike.forEach((heard, receivers) -> add(new Output(receivers, round, null, null, heard, null)));
    }

    private void add(Output output) {
        outputs.add(output);
        undecided = undecided.minus(output.processors());
        if (observer != null) {
            observer.output(output);
        }
    }

    /** Those without an output so far. */
    ProcessorSet undecided() {
        return undecided;
    }

    private void reportViolations() {
        while (observer != null && reported < findings.violations().size()) {
            observer.violated(findings.violations().get(reported++));
        }
    }

    TrialResult result(boolean drewAtRandom, @Nullable TrialCost cost) {
        reportViolations();
        outputs.sort(BY_LOWEST_MEMBER);
        return new TrialResult(
                undecided.isEmpty() ? OptionalInt.of(round) : OptionalInt.empty(),
                List.copyOf(outputs),
                findings,
                conciliators,
                conciliatorAgreements,
                stability == null
                        ? null
                        : stability.assumptions(spec.participation().settlesIn(spec.n())),
                drewAtRandom,
                cost);
    }
}
