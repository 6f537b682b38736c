package dev.rollcall.core.adversary;

import dev.rollcall.core.delivery.Chain;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.model.Signed;
import dev.rollcall.core.schedule.Chance;
import java.util.ArrayList;
import java.util.List;

/**
 * The stress test: a random number of random legal moves in each round. It signs any message for any audience, claims
 * and relays selectively, keeps messages among the impersonated to show them later, and sends junk and replays.
 */
public record RandomMoves() implements Policy {
    @Override
    public Adversary start(Arena arena) {
        return new Player(arena);
    }

    private static final class Player implements Adversary {
        private final Arena arena;
        private final Chance chance;
        private final RandomSets sets;
        private final RandomMessages messages;

        // Each trial has its own temper, since rare executions need several rounds of the same extreme in a row.
        private final double persistence;
        private final double secrecy;

        Player(Arena arena) {
            this.arena = arena;
            this.chance = arena.chance();
            this.sets = new RandomSets(arena.all(), chance);
            this.messages = new RandomMessages(arena);
            this.persistence = chance.oneOf(List.of(0.3, 0.6, 0.8));
            this.secrecy = chance.oneOf(List.of(0.1, 0.3, 0.9));
        }

        @Override
        public List<Send> send(Turn turn) {
            List<Send> sends = new ArrayList<>();
            if (turn.step().sendsLambda()) {
                speakOnce(turn, sends);
            } else if (!turn.impersonated().isEmpty() && chance.occurs(0.95)) {
                do {
                    sends.add(chance.occurs(0.15) ? noise(turn) : move(turn));
                } while (sends.size() < sets.mostMoves() && chance.occurs(persistence));
            }
            sends.removeIf(Send::isEmpty);
            messages.remember(turn, sends);
            return sends;
        }

        private Send move(Turn turn) {
            if (!turn.relays()) {
                return turn.say(senders(turn), audience(turn), messages.plain(turn));
            }
            return turn.step().form().passesOn() ? vouch(turn) : extendChain(turn);
        }

        private Send vouch(Turn turn) {
            if (arena.stolenKeys() && chance.occurs(0.3)) {
                return turn.vouch(senders(turn), audience(turn), senders(turn), messages.plain(turn));
            }
            Send own = turn.signingSends().isEmpty() ? null : chance.oneOf(turn.signingSends());
            if (own != null && own.form() == Send.Form.SIGNED && chance.occurs(0.8)) {
                return turn.vouch(senders(turn), audience(turn), sets.someOf(own.from()), own.message());
            }
            Heard signed = turn.broadcasts();
            int index = chance.below(signed.size());
            return turn.vouch(senders(turn), audience(turn), sets.someOf(signed.senders(index)), signed.message(index));
        }

        private Send extendChain(Turn turn) {
            Message inner = messages.chainToExtend(turn);
            Chain chain = Chain.read(inner, turn.firstRound(), turn.round() - 1);
            ProcessorSet unused =
                    chain == null ? ProcessorSet.EMPTY : turn.impersonated().minus(chain.signers());
            ProcessorSet from = unused.isEmpty() || chance.occurs(0.05) ? senders(turn) : sets.someOf(unused);
            return Send.signed(from, audience(turn), inner);
        }

        /** What is most likely to mean nothing: junk, a replay, or a signed message on the link of another. */
        private Send noise(Turn turn) {
            Message message = chance.occurs(0.5) ? messages.plain(turn) : messages.replay();
            return switch (chance.below(3)) {
                case 0 -> Send.asIs(senders(turn), audience(turn), message);
                case 1 -> turn.say(senders(turn), audience(turn), message);
                default -> {
                    Message signed = new Signed(chance.memberOf(turn.impersonated()), turn.round(), message);
                    yield Send.asIs(senders(turn), audience(turn), signed);
                }
            };
        }

        /** The no-equivocation model allows each sender one message or none, with lambda in the gaps. */
        private void speakOnce(Turn turn, List<Send> sends) {
            ProcessorSet remaining = turn.impersonated();
            for (int move = 0; move < sets.mostMoves() && !remaining.isEmpty() && chance.occurs(0.9); move++) {
                ProcessorSet from = sets.someOf(remaining);
                ProcessorSet to = sets.someOf(arena.all());
                remaining = remaining.minus(from);
                if (chance.occurs(0.7)) {
                    sends.add(Send.asIs(from, to, messages.plain(turn)));
                    to = arena.all().minus(to);
                }
                sends.add(Send.asIs(from, to, Message.lambda()));
            }
        }

        private ProcessorSet senders(Turn turn) {
            return sets.someOf(turn.impersonated());
        }

        private ProcessorSet audience(Turn turn) {
            if (turn.delivery().hasLikely() && turn.round() == turn.lastRound() - 1 && chance.occurs(0.3)) {
                // What half of the well-behaved relay is likely for some receivers only.
                ProcessorSet relayers = arena.wellBehavedIn(turn.round() + 1);
                return relayers.lowest((relayers.size() + 1) / 2);
            }
            if (turn.round() < turn.lastRound() && chance.occurs(secrecy)) {
                return sets.someOf(arena.all().minus(arena.wellBehavedIn(turn.round() + 1)));
            }
            return sets.someOf(arena.all());
        }

        @Override
        public ProcessorSet showTicket(Turn turn, int contender) {
            return chance.occurs(0.2) ? ProcessorSet.EMPTY : sets.someOf(arena.all());
        }
    }
}
