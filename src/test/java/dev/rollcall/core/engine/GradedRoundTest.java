package dev.rollcall.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rollcall.core.adversary.RandomMoves;
import dev.rollcall.core.adversary.Scripted;
import dev.rollcall.core.adversary.Silent;
import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.catalog.GradedCommitAdopt;
import dev.rollcall.core.catalog.SevenRoundConsensus;
import dev.rollcall.core.catalog.Voter;
import dev.rollcall.core.delivery.Cell;
import dev.rollcall.core.delivery.Stance;
import dev.rollcall.core.engine.internal.network.Traffic;
import dev.rollcall.core.engine.internal.trace.Observer;
import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.ModelViolationException;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.model.View;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.oracle.MixedSpecs;
import dev.rollcall.core.oracle.Oracle;
import dev.rollcall.core.property.Property;
import dev.rollcall.core.protocol.Delivery;
import dev.rollcall.core.protocol.Inbox;
import dev.rollcall.core.protocol.Part;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.protocol.Reaction;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.schedule.Corruption;
import dev.rollcall.core.schedule.Inputs;
import dev.rollcall.core.schedule.Participation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The engine's real messages against the tables of the deliveries, cell by cell. */
class GradedRoundTest {
    private static final List<Message> MESSAGES = List.of(Message.value(0), Message.value(1), Message.junk());

    /** Every cell of every stance, for several senders at once, with one well-behaved processor too. */
    @ParameterizedTest
    @EnumSource(names = {"PLAIN", "SIMULATED", "GRADED"})
    void theSendsOfADeliveryMakeTheirCellsHappen(Delivery delivery) {
        Random random = new Random(1);
        List<Stance> table = delivery.stances(MESSAGES);
        Set<Cell> tried = new HashSet<>();
        for (int run = 0; run < 1_500; run++) {
            int n = 2 + random.nextInt(6);
            List<Attendance> rounds = new ArrayList<>(List.of(sets(n, random)));
            while (rounds.size() < delivery.steps().size()) {
                rounds.add(run % 2 == 0 ? rounds.get(0) : sets(n, random));
            }
            Heard broadcasts = Heard.NOTHING.with(rounds.get(0).wellBehaved(), Message.value(0));
            List<Heard> wanted = new ArrayList<>(Collections.nCopies(n, delivery.undisturbed(broadcasts)));
            for (int sender : rounds.get(0).impersonated().toArray()) {
                List<Cell> cells = table.get(random.nextInt(table.size())).cells();
                wanted.replaceAll(others -> {
                    Cell cell = cells.get(random.nextInt(cells.size()));
                    tried.add(cell);
                    return cell.addedTo(others, ProcessorSet.of(sender));
                });
            }
            List<List<Send>> sends = run % 4 == 0
                    ? delivery.sendsOfEach(rounds.get(0), wanted)
                    : delivery.sends(
                            rounds,
                            IntStream.range(0, n)
                                    .mapToObj(index -> new View(ProcessorSet.of(index + 1), wanted.get(index)))
                                    .toList());
            Spec spec = Spec.builder(n)
                    .protocol(new OneRound(delivery))
                    .weaken(Set.of(Weakening.NO_MAJORITY))
                    .inputs(new Inputs.Unanimous(0))
                    .participation(new Participation.Explicit(
                            rounds.stream().map(Attendance::online).toList(), null))
                    .corruption(new Corruption.Explicit(
                            rounds.stream().map(Attendance::impersonated).toList()))
                    .adversary(arena -> turn -> sends.get(turn.round() - 1))
                    .build();

            assertThat(heardIn(spec, 1).values())
                    .as("%s under %s", sends, rounds)
                    .containsExactlyElementsOf(wanted);
        }
        assertThat(tried).isEqualTo(cellsOf(table));
    }

    /** At least one is well-behaved and at least one impersonated. */
    private static Attendance sets(int n, Random random) {
        List<Integer> order =
                new ArrayList<>(IntStream.rangeClosed(1, n).boxed().toList());
        Collections.shuffle(order, random);
        int[] online = order.stream()
                .limit(2 + random.nextInt(n - 1))
                .mapToInt(Integer::intValue)
                .toArray();
        return Attendance.of(
                ProcessorSet.of(online), ProcessorSet.of(Arrays.copyOf(online, 1 + random.nextInt(online.length - 1))));
    }

    @Test
    void everyDeliveryAndLikelyMessageIsTheOracles() {
        for (int seed = 0; seed < 1_500; seed++) {
            Spec mixed = new MixedSpecs(seed).lawful(seed % 100 == 0 ? 140 : 7);
            int n = mixed.n();
            Set<Weakening> weaken = List.of(
                            Set.<Weakening>of(), Set.of(Weakening.STOLEN_KEYS), Set.of(Weakening.NO_MAJORITY))
                    .get(seed % 3);
            Spec spec = Spec.builder(n)
                    .protocol(new GradedCommitAdopt())
                    .seed(seed)
                    .weaken(weaken)
                    .inputs(new Inputs.Random(3))
                    .participation(mixed.participation())
                    .corruption(Corruption.Mobile.defaults(n))
                    .adversary(mixed.adversary())
                    .build();
            Spec script = new Simulation(spec).script(1, () -> false);
            Map<Integer, Heard> expected = new TreeMap<>();
            Oracle.after(script)
                    .gradedRounds()
                    .get(0)
                    .forEach((processor, graded) ->
                            expected.put(processor, heard(graded.delivered()).withLikely(heard(graded.likely()))));

            assertThat(heardIn(spec, 1)).as("%s", spec).isEqualTo(expected);
        }
    }

    private static Heard heard(Map<Integer, List<Message>> bySender) {
        Heard.Builder heard = new Heard.Builder();
        bySender.forEach(
                (sender, messages) -> messages.forEach(message -> heard.add(ProcessorSet.of(sender), message)));
        return heard.build();
    }

    /** Each cell, and in each stance two receivers with different cells. */
    @ParameterizedTest
    @ValueSource(ints = {3, 7, 31, 2_000})
    void randomReachesEveryCell(int n) {
        Spec spec = Spec.builder(n)
                .protocol(new GradedCommitAdopt())
                .adversary(new RandomMoves())
                .seed(1)
                .build();
        List<Stance> table = Delivery.GRADED.stances(MESSAGES.subList(0, 2));
        Set<Cell> missing = cellsOf(table);
        List<Set<Cell>> missingPairs = new ArrayList<>(table.stream()
                .map(stance -> Set.copyOf(stance.cells().subList(0, 2)))
                .toList());
        for (int trial = 1; trial <= 20_000 && !(missing.isEmpty() && missingPairs.isEmpty()); trial++) {
            Set<Cell> cells = heardIn(spec, trial).values().stream()
                    .distinct()
                    .map(heard -> new Cell(
                            new Inbox(heard, 1).fromLeader(),
                            new Inbox(heard, 1).likely().fromLeader()))
                    .collect(Collectors.toSet());
            missing.removeAll(cells);
            missingPairs.removeIf(cells::containsAll);
        }

        assertThat(missing).isEmpty();
        assertThat(missingPairs).isEmpty();
    }

    private static Set<Cell> cellsOf(List<Stance> table) {
        return table.stream().flatMap(stance -> stance.cells().stream()).collect(Collectors.toCollection(HashSet::new));
    }

    @ParameterizedTest
    @EnumSource(names = {"NO_MAJORITY", "STOLEN_KEYS"})
    void aWeakenedModelLeavesTheTable(Weakening weakening) {
        Simulation simulation = new Simulation(Spec.builder(5)
                .protocol(new GradedCommitAdopt())
                .weaken(Set.of(weakening))
                .corruption(new Corruption.Mobile(weakening == Weakening.NO_MAJORITY ? 3 : 2, null, false))
                .adversary(new RandomMoves())
                .build());

        assertThat(IntStream.rangeClosed(1, 2_000)
                        .mapToObj(simulation::run)
                        .flatMap(result -> result.violations().stream()))
                .anyMatch(violation -> violation.broken() == Property.GRADECAST);
    }

    @ParameterizedTest
    @CsvSource({"graded-commit-adopt, 1, 21, 39", "seven-round-consensus, 2, 45, 78"})
    void everyGradedRoundIsCheckedAndCounted(String algorithm, int gradedRounds, long broadcasts, long signatures) {
        TrialResult result = new Simulation(Spec.builder(5)
                        .protocol(Catalog.named(algorithm))
                        .inputs(new Inputs.Unanimous(0))
                        .adversary(new Silent())
                        .build())
                .run(1);

        assertThat(result.cost()).isEqualTo(new TrialCost(broadcasts, signatures));
        assertThat(Stream.of(Property.GRADECAST, Property.NO_TAMPERING, Property.MINORITY_CORRUPTION)
                        .map(result::timesTested))
                .containsOnly(gradedRounds);
    }

    /** Processor 1 is impersonated, and all have the input 0. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3 | <1,3,<2,1,1>> | <2,1,1> was on no link",
                "3 | <1,3,<1,1,0>> | <1,1,0> was on no link",
                "3 | <2,3,<2,1,0>> | signed for this round by a processor that is not impersonated",
                "4 | <2,3,<3,1,1>> | <2,3,<3,1,1>> was on no link",
                "4 | <2,3,<3,2,<3,1,0>>> | was on no link"
            })
    void aRelayCannotBeForged(int round, String message, String refusal) {
        assertThatThrownBy(() -> sending(round, message))
                .isInstanceOf(ModelViolationException.class)
                .hasMessageContaining(refusal);
    }

    @Test
    void aRealRelayCanBeReplayed() {
        assertThat(sending(4, "<2,3,<3,1,0>>").latency()).hasValue(7);
    }

    private static TrialResult sending(int round, String message) {
        return new Simulation(Spec.builder(3)
                        .protocol(new SevenRoundConsensus())
                        .inputs(new Inputs.Unanimous(0))
                        .adversary(new Scripted(List.of(
                                new Scripted.Line(round, 1, ProcessorSet.of(2), List.of(Message.parse(message))))))
                        .build())
                .run(1);
    }

    @Test
    void whatCannotApplyIsRefusedWithItsReason() {
        Supplier<Spec.Builder> spec = () -> Spec.builder(5).protocol(new SevenRoundConsensus());

        assertThat(spec.get().model(Model.NO_EQUIVOCATION).build().faults())
                .singleElement()
                .asString()
                .contains("needs IIAB rounds");
        assertThat(spec.get().weaken(Set.of(Weakening.NO_SIMULATION)).build().faults())
                .singleElement()
                .asString()
                .contains("graded round has no plain form");
        assertThatThrownBy(() -> Round.graded("vote", Voter::message).electing().reacting((self, inbox) -> null))
                .hasMessageContaining("cannot elect");
    }

    /** What each processor's rule was given, in a protocol of one round. */
    private static Map<Integer, Heard> heardIn(Spec spec, long trial) {
        Map<Integer, Heard> given = new TreeMap<>();
        Observer observer = new Observer() {
            @Override
            public void sent(Traffic round) {}

            @Override
            public void reacted(int group, ProcessorSet members, Heard heard, Reaction<?> reaction) {
                Arrays.stream(members.toArray()).forEach(member -> given.put(member, heard));
            }
        };
        Trial.run(spec, new RoundCache<>(spec.outline(), spec.n()), trial, observer, () -> false);
        return given;
    }

    /** Broadcasts its input once, and keeps it. */
    private record OneRound(Delivery delivery) implements Protocol<Voter> {
        @Override
        public String name() {
            return "one-round";
        }

        @Override
        public String description() {
            return "A test.";
        }

        @Override
        public String source() {
            return "A test";
        }

        @Override
        public Voter start(int input) {
            return Voter.starting(input);
        }

        @Override
        public Program<Voter> program() {
            Round.Builder<Voter> round = switch (delivery) {
                case PLAIN -> Round.plain("vote", Voter::message);
                case SIMULATED -> Round.simulated("vote", Voter::message);
                default -> Round.graded("vote", Voter::message);
            };
            return Program.once(
                    round.reacting((self, inbox) -> new Reaction<>("keep", "it is a test", self)),
                    Part.output(Voter::message));
        }
    }
}
