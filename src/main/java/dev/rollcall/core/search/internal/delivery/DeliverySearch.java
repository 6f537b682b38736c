package dev.rollcall.core.search.internal.delivery;

import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.View;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.Choices;
import dev.rollcall.core.moves.Judge;
import dev.rollcall.core.moves.Scope;
import dev.rollcall.core.moves.Script;
import dev.rollcall.core.moves.messages.ForgeableMessages;
import dev.rollcall.core.moves.round.Move;
import dev.rollcall.core.moves.round.MoveSpace;
import dev.rollcall.core.moves.round.RoundStart;
import dev.rollcall.core.moves.state.BetweenRounds;
import dev.rollcall.core.moves.state.Locals;
import dev.rollcall.core.moves.table.IntList;
import dev.rollcall.core.moves.table.Multiset;
import dev.rollcall.core.program.Outline;
import dev.rollcall.core.property.Findings;
import dev.rollcall.core.property.MinorityCorruption;
import dev.rollcall.core.property.NamedProperty;
import dev.rollcall.core.property.NoEquivocationProperty;
import dev.rollcall.core.property.NoTampering;
import dev.rollcall.core.property.Property;
import dev.rollcall.core.protocol.Program;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Explores one simulated round, in which a processor's output is all that it delivers. */
public final class DeliverySearch {
    private enum Role {
        OFFLINE,
        WELL_BEHAVED,
        IMPERSONATED
    }

    private static final int BYTES_PER_SET = 120;

    private static final int BYTES_PER_VIEW = 640;

    private final Scope scope;
    private final Judge judge;
    private final Budget budget;
    private final MoveSpace space;
    /** What a processor broadcasts, by its input. */
    private final List<Message> messages;

    private DeliverySearch(Scope scope, Judge judge, ForgeableMessages forgeable, Locals<?> locals, Budget budget) {
        this.scope = scope;
        this.judge = judge;
        this.budget = budget;
        BetweenRounds<?> betweenRounds = new BetweenRounds<>(locals, false, budget);
        this.messages = scope.values().stream()
                .map(input -> locals.message(0, betweenRounds.carry(BetweenRounds.OPENING, locals.start(input, false))))
                .toList();
        List<Message> sendable = forgeable.including(0, messages, false);
        locals.admit(sendable);
        this.space = MoveSpace.of(scope, locals.round(0), sendable, budget);
    }

    public static BigInteger countOutcomes(Scope scope, Judge judge, ForgeableMessages forgeable, Budget budget) {
        judge.expect(List.of(Property.NO_EQUIVOCATION, Property.NO_TAMPERING, Property.MINORITY_CORRUPTION));
        Locals<?> locals = new Locals<>(scope.settings().outline(), budget);
        return locals.audited(() -> new DeliverySearch(scope, judge, forgeable, locals, budget).countOutcomes());
    }

    /** Whether a program has the shape that this search covers. */
    public static boolean covers(Outline<?> outline) {
        return outline.repetition() == Program.Repetition.NOTHING
                && outline.rounds().size() == 1
                && outline.rounds().get(0).rule() == null
                && !outline.tosses()
                && outline.promised().isEmpty();
    }

    private BigInteger countOutcomes() {
        List<List<Integer>> everyInputs = Choices.stream(Collections.nCopies(scope.n(), scope.values()), place -> true)
                .toList();
        BigInteger count = BigInteger.ZERO;
        for (int index = 0; index < everyInputs.size(); index++) {
            List<Integer> inputs = everyInputs.get(index);
            Budget scratch = budget.part();
            BigInteger outputs = Assignments.count(viewSets(inputs, scratch), scope.n(), scratch);
            scratch.drop();
            count = count.add(
                    outputs.multiply(Multiset.of(IntList.of(inputs).toArray()).arrangements()));
            budget.reach((index + 1.0) / everyInputs.size());
        }
        return count;
    }

    /** Examines every move, and gives the different sets of views, with the views numbered. */
    private Set<BitSet> viewSets(List<Integer> inputs, Budget scratch) {
        Map<Heard, Integer> numbers = new HashMap<>();
        Set<BitSet> viewSets = new LinkedHashSet<>();
        for (List<Role> roles : Choices.all(Collections.nCopies(scope.n(), List.of(Role.values())))) {
            ProcessorSet wellBehaved = those(Role.WELL_BEHAVED, roles);
            ProcessorSet impersonated = those(Role.IMPERSONATED, roles);
            if (!scope.allows(wellBehaved.size(), impersonated.size())) {
                continue;
            }
            Attendance sets = Attendance.of(wellBehaved.union(impersonated), impersonated);
            Heard broadcasts = RoundStart.of(sets, sender -> messages.get(inputs.get(sender - 1)))
                    .broadcasts();
            space.moves(sets, broadcasts, false).forEach(move -> {
                List<Heard> views = move.views(space.alphabet(), budget);
                budget.spend(2L * scope.n() * views.size());
                judge.record(checkAll(broadcasts, views), property -> execution(inputs, broadcasts, move, property));
                BitSet viewSet = new BitSet();
                for (Heard view : views) {
                    viewSet.set(numbers.computeIfAbsent(view, unseen -> {
                        scratch.keep(BYTES_PER_VIEW);
                        return numbers.size();
                    }));
                }
                if (viewSets.add(viewSet)) {
                    scratch.keep(BYTES_PER_SET + viewSet.size() / 8);
                }
            });
        }
        return viewSets;
    }

    private static ProcessorSet those(Role role, List<Role> roles) {
        return ProcessorSet.of(IntStream.rangeClosed(1, roles.size())
                .filter(processor -> roles.get(processor - 1) == role)
                .toArray());
    }

    /** Checks the views as if each had a receiver. A breach stays one when views are added, and takes at most n. */
    private static Findings checkAll(Heard broadcasts, List<Heard> views) {
        Findings findings = new Findings();
        ProcessorSet anyone = ProcessorSet.of(1);
        List<View> deliveries =
                views.stream().map(view -> new View(anyone, view)).toList();
        NoEquivocationProperty.check(deliveries, findings);
        NoTampering.check(broadcasts, deliveries, findings);
        MinorityCorruption.check(broadcasts.heardOf(), deliveries, findings);
        return findings;
    }

    private Spec execution(List<Integer> inputs, Heard broadcasts, Move move, NamedProperty property) {
        List<Heard> needed = move.views(space.alphabet(), budget);
        for (int chunk = needed.size(); chunk > 0; chunk /= 2) {
            for (int end = needed.size(); end > 0; end -= chunk) {
                List<Heard> fewer = new ArrayList<>(needed);
                fewer.subList(Math.max(0, end - chunk), end).clear();
                if (!fewer.isEmpty() && breaks(property, broadcasts, fewer)) {
                    needed = fewer;
                }
            }
        }
        List<Heard> heard = new ArrayList<>(needed);
        heard.addAll(Collections.nCopies(scope.n() - needed.size(), needed.get(0)));
        Script script = new Script(scope.settings(), inputs);
        move.write(script, heard);
        return script.spec();
    }

    private static boolean breaks(NamedProperty property, Heard broadcasts, List<Heard> views) {
        return checkAll(broadcasts, views).violations().stream()
                .anyMatch(violation -> violation.broken().equals(property));
    }
}
