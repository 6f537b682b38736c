package dev.rollcall.core.adversary;

import dev.rollcall.core.delivery.Chain;
import dev.rollcall.core.model.Faults;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.model.Signed;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Sends the impersonated processors' own messages, but in each round each of their links loses everything with this
 * probability. Of their relays it keeps one chain per pair that no well-behaved processor has relayed.
 */
public record Omission(double probability) implements Policy {
    public static Omission defaults(int n) {
        return new Omission(0.5);
    }

    @Override
    public void validate(int n, Faults faults) {
        faults.requireProbability("probability", probability);
    }

    /** It passes on nothing older than the round before. */
    @Override
    public int memoryRounds() {
        return 1;
    }

    @Override
    public Adversary start(Arena arena) {
        return new Player(arena, 1 - probability);
    }

    private record Relayable(Message message, Chain chain, ProcessorSet relayers) {}

    private static final class Player implements Adversary {
        private final Arena arena;
        private final double survival;

        /** Origins whose pair everyone has. Nobody lies, so an origin has one pair. */
        private ProcessorSet spread = ProcessorSet.EMPTY;

        Player(Arena arena, double survival) {
            this.arena = arena;
            this.survival = survival;
        }

        @Override
        public List<Send> send(Turn turn) {
            List<Relayable> chains = unspreadChains(turn);
            List<Send> sends = new ArrayList<>();
            for (int sender : turn.impersonated().toArray()) {
                ProcessorSet from = ProcessorSet.of(sender);
                ProcessorSet reached = arena.chance().eachWith(survival, arena.all());
                sends.addAll(Honest.ownMessages(turn, from, reached));
                if (turn.step().sendsLambda() && !reached.isEmpty()) {
                    sends.add(Send.asIs(from, arena.all().minus(reached), Message.lambda()));
                }
                Set<Integer> relayed = new HashSet<>();
                for (Relayable next : chains) {
                    if (next.relayers().contains(sender)
                            && relayed.add(next.chain().origin())) {
                        sends.add(Send.signed(from, reached, next.message()));
                    }
                }
            }
            return sends;
        }

        private List<Relayable> unspreadChains(Turn turn) {
            if (!turn.delivery().relaysChains() || !turn.relays()) {
                spread = ProcessorSet.EMPTY;
                return List.of();
            }
            List<Relayable> chains = new ArrayList<>();
            for (Send send : turn.previous()) {
                Message message = new Signed(send.from().first(), turn.round() - 1, send.message());
                Chain chain = Objects.requireNonNull(Chain.read(message, turn.firstRound(), turn.round() - 1));
                ProcessorSet relayers = send.to().minus(chain.signers());
                chains.add(new Relayable(message, chain, relayers));
                if (relayers.intersects(turn.wellBehaved())) {
                    spread = spread.union(ProcessorSet.of(chain.origin()));
                }
            }
            chains.removeIf(next -> spread.contains(next.chain().origin()));
            return chains;
        }

        @Override
        public ProcessorSet showTicket(Turn turn, int contender) {
            return arena.chance().eachWith(survival, arena.all());
        }
    }
}
