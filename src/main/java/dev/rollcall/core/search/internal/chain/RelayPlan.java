package dev.rollcall.core.search.internal.chain;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Signed;
import dev.rollcall.core.moves.Script;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Rounds 1 to N of chains with the relays fixed, so that the receivers are independent. */
public record RelayPlan(PairCodes codes, ForgedChains forgery, List<Attendance> rounds, List<Stage> stages) {
    /** The pairs that a processor gets in a round: some for certain, and any subset of some others. */
    record Offer(long certain, long optional) {
        List<Long> receptions() {
            List<Long> receptions = new ArrayList<>(List.of(certain));
            for (long subset = optional; subset != 0; subset = (subset - 1) & optional) {
                receptions.add(certain | subset);
            }
            return receptions;
        }
    }

    /** One round: the pairs that the well-behaved are the first to broadcast, and each processor's offer. */
    record Stage(long broadcast, List<Offer> offers) {}

    /** Adds the rounds, with sends that bring each processor from its state as a signer to the next. */
    void write(Script script, List<Integer> signers, List<Integer> reacted) {
        rounds.forEach(script::enter);
        for (int receiver = 1; receiver <= reacted.size(); receiver++) {
            List<Long> receptions = receptionsFor(receiver, signers.get(receiver - 1), reacted.get(receiver - 1));
            for (int round = 1; round <= stages.size(); round++) {
                for (int bit : PairCodes.bits(
                        receptions.get(round - 1) & ~stages.get(round - 1).broadcast())) {
                    Signed chain = forgery.chain(codes.origin(bit), codes.value(bit), round);
                    forgery.write(script, Objects.requireNonNull(chain), receiver);
                }
            }
        }
    }

    private List<Long> receptionsFor(int receiver, int signer, int reacted) {
        Map<Long, List<Long>> ways = Map.of(0L, List.of());
        for (Stage stage : stages) {
            Map<Long, List<Long>> longer = new LinkedHashMap<>();
            for (long received : stage.offers().get(receiver - 1).receptions()) {
                ways.forEach((held, way) -> longer.computeIfAbsent(
                        codes.extract(held, received),
                        next -> Stream.concat(way.stream(), Stream.of(received)).toList()));
            }
            ways = longer;
        }
        return ways.entrySet().stream()
                .filter(way -> codes.react(signer, way.getKey()) == reacted)
                .findFirst()
                .orElseThrow()
                .getValue();
    }
}
