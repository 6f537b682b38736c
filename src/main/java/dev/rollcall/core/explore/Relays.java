package dev.rollcall.core.explore;

import dev.rollcall.core.explore.Plan.Offer;
import dev.rollcall.core.explore.Plan.Stage;
import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Signed;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Explores rounds 1 to N of the deterministic conciliator for one schedule and one vector of inputs. All that ties the
 * receivers together is in which round each forged pair is first relayed, and by whom. Given that, each processor has
 * its own set of sets of pairs that it may hold. Sets of pairs are written as {@link PairCodes}.
 */
final class Relays {
    private static final int BYTES_PER_ENTRY = 200;
    private static final int STEPS_PER_EXTRACTION = 20;

    /** The start of a round. */
    private record Position(int round, List<List<Long>> held, long broadcast, long spread) {}

    private record Reception(List<Long> held, Offer offer) {}

    private final int n;
    private final List<Attendance> rounds;
    private final List<Integer> inputs;
    private final Budget budget;
    private final PairCodes codes;
    private final Forgery forgery;
    private final Set<Position> visited = new HashSet<>();
    private final Map<Reception, List<Long>> extracted = new HashMap<>();
    private final Map<List<Long>, List<Integer>> candidatesOf = new HashMap<>();

    Relays(Check check, List<Attendance> rounds, List<Integer> inputs, Budget budget) {
        this.n = check.n();
        this.rounds = rounds;
        this.inputs = inputs;
        this.budget = budget;
        this.codes = new PairCodes(check);
        this.forgery = new Forgery(check, rounds);
    }

    /** Gives each plan with the candidates that it leaves open to each processor. */
    void explore(BiConsumer<Plan, List<List<Integer>>> plans) {
        long broadcast = 0;
        for (int origin : rounds.get(0).wellBehaved().toArray()) {
            broadcast |= 1L << codes.bit(origin, inputs.get(origin - 1));
        }
        explore(new Position(1, Collections.nCopies(n, List.of(0L)), broadcast, broadcast), List.of(), plans);
    }

    private void explore(Position position, List<Stage> stages, BiConsumer<Plan, List<List<Integer>>> plans) {
        if (position.round() > rounds.size()) {
            List<List<Integer>> candidates =
                    position.held().stream().map(this::candidates).toList();
            plans.accept(new Plan(codes, forgery, rounds, stages), candidates);
            return;
        }
        List<Integer> forged = new ArrayList<>();
        List<List<Integer>> relayers = new ArrayList<>();
        for (int bit = 0; bit < codes.size(); bit++) {
            boolean spread = (position.spread() >> bit & 1) != 0;
            Signed chain = spread ? null : forgery.chain(codes.origin(bit), codes.value(bit), position.round());
            if (chain != null) {
                forged.add(bit);
                // 0 stands for none.
                relayers.add(IntStream.rangeClosed(0, n)
                        .filter(processor -> processor == 0 || forgery.isRelayedBy(processor, chain))
                        .boxed()
                        .toList());
            }
        }
        budget.spend(codes.size() + 4L * n * forged.size());
        for (List<Integer> chosen : Choices.all(relayers)) {
            budget.spend(2L * n);
            List<Offer> offers = new ArrayList<>();
            for (int processor = 1; processor <= n; processor++) {
                offers.add(offer(processor, position.broadcast(), forged, relayers, chosen));
            }
            long relayed = 0;
            for (int index = 0; index < forged.size(); index++) {
                relayed |= chosen.get(index) == 0 ? 0 : 1L << forged.get(index);
            }
            List<List<Long>> held = IntStream.range(0, n)
                    .mapToObj(place -> receive(new Reception(position.held().get(place), offers.get(place))))
                    .toList();
            Position next = new Position(position.round() + 1, held, relayed, position.spread() | relayed);
            if (visited.add(next)) {
                budget.keep(BYTES_PER_ENTRY);
                Stage stage = new Stage(position.broadcast(), offers);
                explore(next, Stream.concat(stages.stream(), Stream.of(stage)).toList(), plans);
            }
        }
    }

    /** The chosen relayer has to get a pair. If there is none, all who would relay it have to miss it. */
    private static Offer offer(
            int processor, long broadcast, List<Integer> forged, List<List<Integer>> relayers, List<Integer> chosen) {
        long certain = broadcast;
        long optional = 0;
        for (int index = 0; index < forged.size(); index++) {
            if (chosen.get(index) == processor) {
                certain |= 1L << forged.get(index);
            } else if (chosen.get(index) != 0 || !relayers.get(index).contains(processor)) {
                optional |= 1L << forged.get(index);
            }
        }
        return new Offer(certain, optional);
    }

    private List<Long> receive(Reception reception) {
        return extracted.computeIfAbsent(reception, unseen -> {
            budget.requireRoom(
                    (long) BYTES_PER_ENTRY << Long.bitCount(reception.offer().optional()));
            Set<Long> next = new TreeSet<>();
            for (long received : reception.offer().receptions()) {
                for (long held : reception.held()) {
                    budget.spend(STEPS_PER_EXTRACTION);
                    next.add(codes.extract(held, received));
                }
            }
            budget.keep(BYTES_PER_ENTRY + 24L * next.size());
            return List.copyOf(next);
        });
    }

    private List<Integer> candidates(List<Long> held) {
        return candidatesOf.computeIfAbsent(held, unseen -> {
            budget.spend((long) STEPS_PER_EXTRACTION * held.size());
            return held.stream().map(codes::candidate).distinct().sorted().toList();
        });
    }
}
