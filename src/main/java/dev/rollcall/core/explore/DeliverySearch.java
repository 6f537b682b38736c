package dev.rollcall.core.explore;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.View;
import dev.rollcall.core.property.Findings;
import dev.rollcall.core.property.MinorityCorruption;
import dev.rollcall.core.property.NoEquivocationProperty;
import dev.rollcall.core.property.NoTampering;
import dev.rollcall.core.property.Property;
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
final class DeliverySearch {
    private enum Role {
        OFFLINE,
        WELL_BEHAVED,
        IMPERSONATED
    }

    private static final int BYTES_PER_SET = 120;

    private final Check check;
    private final Judge judge;
    private final Budget budget;
    private final Medium medium;
    private final List<Message> alphabet;

    DeliverySearch(Check check, Judge judge, Budget budget) {
        this.check = check;
        this.judge = judge;
        this.budget = budget;
        this.medium = Medium.of(check, false, budget);
        // The simulation only compares messages, and the adversary needs two to make them differ.
        List<Message> values = check.messages(Message::value);
        this.alphabet = values.size() > 1 ? values : VotingRound.withJunk(values, List.of());
        judge.expect(Property.NO_EQUIVOCATION, Property.NO_TAMPERING, Property.MINORITY_CORRUPTION);
    }

    BigInteger countOutcomes() {
        BigInteger count = BigInteger.ZERO;
        for (List<Integer> inputs :
                Choices.multisets(IntStream.range(0, check.values()).boxed().toList(), check.n())) {
            BigInteger outputs = budget.scoped(() -> Assignments.count(viewSets(inputs), check.n(), budget));
            count = count.add(outputs.multiply(State.arrangements(inputs)));
        }
        return count;
    }

    /** Examines every move, and gives the different sets of views, with the views numbered. */
    private Set<BitSet> viewSets(List<Integer> inputs) {
        Map<Heard, Integer> numbers = new HashMap<>();
        Set<BitSet> viewSets = new LinkedHashSet<>();
        for (List<Role> roles : Choices.all(Collections.nCopies(check.n(), List.of(Role.values())))) {
            ProcessorSet wellBehaved = those(Role.WELL_BEHAVED, roles);
            ProcessorSet impersonated = those(Role.IMPERSONATED, roles);
            if (!check.allows(wellBehaved.size(), impersonated.size())) {
                continue;
            }
            Heard.Builder builder = new Heard.Builder();
            for (int sender : wellBehaved.toArray()) {
                builder.add(ProcessorSet.of(sender), Message.value(inputs.get(sender - 1)));
            }
            Heard broadcasts = builder.build();
            Attendance sets = Attendance.of(wellBehaved.union(impersonated), impersonated);
            for (Medium.Move move : medium.moves(sets, broadcasts, alphabet)) {
                List<Heard> views = move.views();
                budget.spend(2L * check.n() * views.size());
                judge.examine(
                        findings -> checkAll(broadcasts, views, findings),
                        property -> execution(inputs, broadcasts, move, property));
                BitSet viewSet = new BitSet();
                for (Heard view : views) {
                    viewSet.set(numbers.computeIfAbsent(view, unseen -> {
                        budget.keep(Medium.BYTES_PER_VIEW);
                        return numbers.size();
                    }));
                }
                if (viewSets.add(viewSet)) {
                    budget.keep(BYTES_PER_SET + viewSet.size() / 8);
                }
            }
        }
        return viewSets;
    }

    private static ProcessorSet those(Role role, List<Role> roles) {
        return ProcessorSet.of(IntStream.rangeClosed(1, roles.size())
                .filter(processor -> roles.get(processor - 1) == role)
                .toArray());
    }

    /** Checks the views as if each had a receiver. A breach stays one when views are added, and takes at most n. */
    private static void checkAll(Heard broadcasts, List<Heard> views, Findings findings) {
        ProcessorSet anyone = ProcessorSet.of(1);
        List<View> deliveries =
                views.stream().map(view -> new View(anyone, view)).toList();
        NoEquivocationProperty.check(deliveries, findings);
        NoTampering.check(broadcasts, deliveries, findings);
        MinorityCorruption.check(broadcasts.heardOf(), deliveries, findings);
    }

    private Draft execution(List<Integer> inputs, Heard broadcasts, Medium.Move move, Property property) {
        List<Heard> needed = move.views();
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
        heard.addAll(Collections.nCopies(check.n() - needed.size(), needed.get(0)));
        Script script = new Script(check, inputs);
        move.write(script, heard);
        return script.draft();
    }

    private static boolean breaks(Property property, Heard broadcasts, List<Heard> views) {
        Findings findings = new Findings();
        checkAll(broadcasts, views, findings);
        return findings.violations().stream().anyMatch(violation -> violation.property() == property);
    }
}
