package dev.rollcall.core.moves.round;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.Choices;
import dev.rollcall.core.moves.Scope;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** The two IIAB rounds of a simulated round. A move fixes the sets of the second, and what can be delivered for every sender. */
final class SimulatedMoveSpace extends MoveSpace {
    private final List<Attendance> secondRounds = new ArrayList<>();
    private final Map<SenderDeliveries.Setting, List<SenderDeliveries>> bySetting = new HashMap<>();

    SimulatedMoveSpace(Scope scope, Alphabet alphabet, Budget budget) {
        super(scope, alphabet, budget);
        // Deliveries do not name the claimers. Who they are matters only where F brings its keys.
        ProcessorSet all = ProcessorSet.range(1, scope.n());
        for (long bits = 0; bits < 1L << scope.n(); bits = scope.stolenKeys() ? bits + 1 : 2 * bits + 1) {
            ProcessorSet impersonated = ProcessorSet.ofWords(new long[] {bits});
            for (int count = 1; count <= scope.n(); count++) {
                if (scope.allows(count, impersonated.size())) {
                    ProcessorSet wellBehaved = all.minus(impersonated).lowest(count);
                    secondRounds.add(Attendance.of(wellBehaved.union(impersonated), impersonated));
                }
            }
        }
    }

    @Override
    public Stream<Move> moves(Attendance first, Heard broadcasts, boolean anonymous) {
        List<List<Message>> anything = Choices.subsets(alphabet.sendable(), SenderDeliveries.MOST_MESSAGES_PER_LINK);
        ProcessorSet impersonated = first.impersonated();
        IntPredicate likePrevious =
                place -> anonymous && impersonated.contains(place) && impersonated.contains(place + 1);
        return (scope.impersonated() == null ? secondRounds : List.of(first))
                .stream().flatMap(second -> {
                    List<List<SenderDeliveries>> options = new ArrayList<>();
                    for (int sender = 1; sender <= scope.n(); sender++) {
                        List<Message> own = broadcasts.messagesFrom(sender);
                        // What F signed may have gone to a link that no well-behaved processor reads, so F can claim
                        // anything.
                        boolean forgeable = impersonated.contains(sender)
                                || (scope.stolenKeys() && second.impersonated().contains(sender));
                        SenderDeliveries.Setting setting = new SenderDeliveries.Setting(
                                second.wellBehaved().size(),
                                second.impersonated().size(),
                                impersonated.contains(sender) ? anything : List.of(own),
                                forgeable ? alphabet.sendable() : own);
                        options.add(
                                bySetting.computeIfAbsent(setting, key -> SenderDeliveries.allIn(key, this, budget)));
                    }
                    budget.spend(4L * scope.n());
                    return Choices.stream(options, likePrevious)
                            .map(chosen -> new SimulatedMove(first, second, chosen));
                });
    }
}
