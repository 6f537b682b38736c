package dev.rollcall.core.explore;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Weakening;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** The two IIAB rounds of a simulated round. A move fixes the sets of the second, and the fate of every sender. */
final class SimulatedMedium implements Medium {
    private static final int BYTES_PER_MOVE = 120;

    private final int n;
    private final boolean stolenKeys;
    private final boolean anonymous;
    private final Budget budget;
    private final List<Attendance> secondRounds = new ArrayList<>();
    private final Map<Fate.Setting, List<Fate>> fates = new HashMap<>();

    SimulatedMedium(Check check, boolean anonymous, Budget budget) {
        this.n = check.n();
        this.stolenKeys = check.weaken().contains(Weakening.STOLEN_KEYS);
        this.anonymous = anonymous;
        this.budget = budget;
        // Deliveries do not name the claimers. Who they are matters only where F brings its keys.
        ProcessorSet all = ProcessorSet.range(1, n);
        for (long bits = 0; bits < 1L << n; bits = stolenKeys ? bits + 1 : 2 * bits + 1) {
            ProcessorSet impersonated = ProcessorSet.ofWords(new long[] {bits});
            for (int count = 1; count <= n; count++) {
                if (check.allows(count, impersonated.size())) {
                    ProcessorSet wellBehaved = all.minus(impersonated).lowest(count);
                    secondRounds.add(Attendance.of(wellBehaved.union(impersonated), impersonated));
                }
            }
        }
    }

    @Override
    public List<Move> moves(Attendance first, Heard broadcasts, List<Message> alphabet) {
        List<List<Message>> anything = Choices.subsets(alphabet, Fate.MOST_MESSAGES_PER_LINK);
        ProcessorSet impersonated = first.impersonated();
        IntPredicate likePrevious =
                place -> anonymous && impersonated.contains(place) && impersonated.contains(place + 1);
        List<Move> moves = new ArrayList<>();
        for (Attendance second : secondRounds) {
            List<List<Fate>> options = new ArrayList<>();
            for (int sender = 1; sender <= n; sender++) {
                List<Message> own = SimulatedMove.messagesOf(sender, broadcasts);
                // What F signed may have gone to a link that no well-behaved processor reads, so F can claim anything.
                boolean forgeable = impersonated.contains(sender)
                        || (stolenKeys && second.impersonated().contains(sender));
                Fate.Setting setting = new Fate.Setting(
                        second.wellBehaved().size(),
                        second.impersonated().size(),
                        impersonated.contains(sender) ? anything : List.of(own),
                        forgeable ? alphabet : own);
                options.add(fates.computeIfAbsent(setting, key -> Fate.allIn(key, budget)));
            }
            for (List<Fate> chosen : Choices.upToOrder(options, likePrevious)) {
                budget.spend(n);
                budget.requireRoom((long) moves.size() * BYTES_PER_MOVE);
                moves.add(new SimulatedMove(first, second, chosen, budget));
            }
        }
        return moves;
    }
}
