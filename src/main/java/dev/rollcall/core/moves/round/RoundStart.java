package dev.rollcall.core.moves.round;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.moves.Choices;
import dev.rollcall.core.moves.table.Multiset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A round before the adversary moves: its sets, and what the well-behaved send. */
public record RoundStart(Attendance sets, Heard broadcasts) {
    /** With the message of each well-behaved processor. */
    public static RoundStart of(Attendance sets, IntFunction<Message> messageOf) {
        Heard.Builder broadcasts = new Heard.Builder();
        for (int sender : sets.wellBehaved().toArray()) {
            broadcasts.add(ProcessorSet.of(sender), messageOf.apply(sender));
        }
        return new RoundStart(sets, broadcasts.build());
    }

    /** The multiset of the well-behaved processors' messages. */
    public Multiset messages(Alphabet alphabet) {
        Multiset messages = Multiset.EMPTY;
        for (int index = 0; index < broadcasts.size(); index++) {
            messages = messages.plus(
                    alphabet.numberOf(broadcasts.message(index)),
                    broadcasts.senders(index).size());
        }
        return messages;
    }

    /**
     * The sets of leaders among which the adversary can get to choose for each receiver. Of leaders that bring the
     * same transition, one is enough.
     *
     * @param byLeader as {@link ReceiverReactions#byLeader} gives it
     */
    List<int[]> candidates(Election election, int[] byLeader, Alphabet alphabet) {
        if (election.equals(Election.NONE)) {
            return List.of(new int[] {0});
        }
        if (election.equals(Election.OPEN)) {
            return List.of(unlike(ProcessorSet.range(1, byLeader.length - 1), byLeader));
        }
        List<Integer> rivals =
                Arrays.stream(unlike(sets.impersonated(), byLeader)).boxed().toList();
        int most = Math.min(election.contenders(), rivals.size());
        List<int[]> candidates = new ArrayList<>();
        for (int winner : unlike(broadcasts.sendersOf(alphabet.message(election.leader())), byLeader)) {
            for (List<Integer> contenders : Choices.subsets(rivals, most)) {
                if (contenders.size() == most) {
                    candidates.add(IntStream.concat(
                                    IntStream.of(winner), contenders.stream().mapToInt(Integer::intValue))
                            .toArray());
                }
            }
        }
        return candidates;
    }

    private static int[] unlike(ProcessorSet leaders, int[] byLeader) {
        Set<Integer> seen = new HashSet<>();
        return Arrays.stream(leaders.toArray())
                .filter(leader -> seen.add(byLeader[leader]))
                .toArray();
    }
}
