package dev.rollcall.core.search;

import dev.rollcall.core.delivery.NoEquivocation;
import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Signed;
import dev.rollcall.core.model.Weakening;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One simulated round among three named processors, message by message, with at most one impersonated in a round. */
final class PlainSimulation {
    private final Check check;
    private final Map<Heard, Integer> numbers = new HashMap<>();

    PlainSimulation(Check check) {
        this.check = check;
    }

    long countOutcomes() {
        long count = 0;
        for (List<Integer> inputs : Checks.inputsOfThree(check)) {
            BitSet outputs = new BitSet();
            for (List<Attendance> rounds : Checks.tuples(Checks.setsOfThree(check), 2)) {
                int signer = rounds.get(0).impersonated().first();
                List<Signed> signable = signer == 0 ? List.of() : signedBy(signer);
                for (List<List<Signed>> sent : Checks.tuples(Checks.subsets(signable), 3)) {
                    secondRound(inputs, rounds.get(0), rounds.get(1), sent, outputs);
                }
            }
            count += outputs.cardinality();
        }
        return count;
    }

    private List<Signed> signedBy(int signer) {
        return Checks.messages(check, Message::value).stream()
                .map(value -> new Signed(signer, 1, value))
                .toList();
    }

    private void secondRound(
            List<Integer> inputs, Attendance first, Attendance second, List<List<Signed>> sent, BitSet outputs) {
        List<Signed> broadcasts = Arrays.stream(first.wellBehaved().toArray())
                .mapToObj(sender -> new Signed(sender, 1, Message.value(inputs.get(sender - 1))))
                .toList();
        Map<Integer, List<Signed>> claims = new TreeMap<>();
        for (int claimer : second.wellBehaved().toArray()) {
            claims.put(
                    claimer,
                    Stream.concat(broadcasts.stream(), sent.get(claimer - 1).stream())
                            .toList());
        }
        List<Integer> views = new ArrayList<>(List.of(deliver(claims)));
        for (int claimer : second.impersonated().toArray()) {
            Set<Signed> usable = new LinkedHashSet<>(broadcasts);
            sent.forEach(usable::addAll);
            if (check.weaken().contains(Weakening.STOLEN_KEYS)) {
                usable.addAll(signedBy(claimer));
            }
            // The empty subset is a link with junk on it.
            for (List<Signed> claimed : Checks.subsets(List.copyOf(usable))) {
                claims.put(claimer, claimed);
                views.add(deliver(claims));
            }
        }
        int[] links = views.stream().mapToInt(Integer::intValue).toArray();
        for (int one : links) {
            for (int two : links) {
                for (int three : links) {
                    outputs.set(one << 16 | two << 8 | three);
                }
            }
        }
    }

    /** Gives the number of what a receiver of these claims delivers. */
    private int deliver(Map<Integer, List<Signed>> claims) {
        Map<Integer, NoEquivocation.Claims> about = new HashMap<>();
        claims.forEach((claimer, claimed) -> claimed.forEach(signed -> about.merge(
                signed.signer(),
                NoEquivocation.Claims.of(ProcessorSet.of((int) claimer), signed.content()),
                (known, more) -> known.and(more.claimers(), more.message()))));
        Heard.Builder delivered = new Heard.Builder();
        about.forEach((sender, known) ->
                delivered.add(ProcessorSet.of((int) sender), NoEquivocation.deliver(known, claims.size())));
        return numbers.computeIfAbsent(delivered.build(), unseen -> numbers.size());
    }
}
