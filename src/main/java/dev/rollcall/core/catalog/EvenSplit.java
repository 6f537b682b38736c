package dev.rollcall.core.catalog;

import dev.rollcall.core.adversary.Adversary;
import dev.rollcall.core.adversary.Arena;
import dev.rollcall.core.adversary.Attack;
import dev.rollcall.core.adversary.Halves;
import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Leaders;
import dev.rollcall.core.model.Leaders.Following;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.schedule.Draw;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The attack on the paper's algorithms and their variants. It keeps the well-behaved evenly divided for as long as the model lets it. Each impersonated processor
 * signs two values, so counts as lambda and denies every majority. A bad election divides the coming senders anew.
 * Against the deterministic conciliator it plays {@link LateChain}.
 */
public record EvenSplit() implements Attack {
    @Override
    public boolean targets(Protocol<?> protocol) {
        return protocol instanceof PaperAlgorithm;
    }

    @Override
    public Adversary start(Arena arena) {
        return new Player(arena);
    }

    private static final class Player implements Adversary {
        private final Arena arena;
        private @Nullable LateChain lateChain;
        private int commitAdoptRounds = 2;

        Player(Arena arena) {
            this.arena = arena;
        }

        @Override
        public List<Send> send(Turn turn) {
            if (turn.delivery().hasClaims()) {
                commitAdoptRounds = turn.delivery().hasLikely() ? 3 : 4;
            }
            return switch (turn.step()) {
                case CLAIM, RELAY -> List.of();
                case SIGN, NATIVE -> needsOwnLeader(turn) ? announceRival(turn) : denyMajorities(turn);
                case PLAIN -> needsOwnLeader(turn) ? announceRival(turn) : backBothSides(turn);
                case CHAIN -> {
                    if (lateChain == null) {
                        lateChain = new LateChain(arena);
                    }
                    yield lateChain.send(turn);
                }
            };
        }

        private List<Send> denyMajorities(Turn turn) {
            ProcessorSet from = turn.impersonated();
            if (turn.step().sendsLambda()) {
                return List.of(Send.asIs(from, arena.all(), Message.lambda()));
            }
            if (turn.delivery().hasLikely() && turn.broadcasts().size() > 1) {
                return evenTheOdds(turn);
            }
            return List.of(
                    Send.signed(from, arena.all(), turn.voteFor(0)), Send.signed(from, arena.all(), turn.voteFor(1)));
        }

        /**
         * In a graded round both values of a sender that signs two are likely, so the commonest value would still be
         * adopted by all. As many senders as it leads by therefore sign the runner-up alone.
         */
        private List<Send> evenTheOdds(Turn turn) {
            Heard votes = turn.broadcasts();
            int first = commonest(votes, -1);
            int second = commonest(votes, first);
            ProcessorSet from = turn.impersonated();
            int lead = votes.senders(first).size() - votes.senders(second).size();
            return List.of(
                    Send.signed(from, arena.all(), votes.message(second)),
                    Send.signed(from.minus(from.lowest(lead)), arena.all(), votes.message(first)));
        }

        private static int commonest(Heard votes, int except) {
            int best = except == 0 ? 1 : 0;
            for (int index = best + 1; index < votes.size(); index++) {
                if (index != except
                        && votes.senders(index).size() > votes.senders(best).size()) {
                    best = index;
                }
            }
            return best;
        }

        /** Whether dividing the processors takes an impersonated leader: its ticket won, or W announces one value. */
        private static boolean needsOwnLeader(Turn turn) {
            if (turn.draw() instanceof Draw.Tickets tickets) {
                return !tickets.contenders().isEmpty();
            }
            return turn.draw() instanceof Draw.Open && wellBehavedRival(turn) == 0;
        }

        /** An adopt counts against a majority of commits just as lambda does, and a leader's one is followed. */
        private List<Send> announceRival(Turn turn) {
            int leader = turn.draw() instanceof Draw.Tickets tickets ? tickets.bestWellBehaved() : firstLeader(turn);
            int value = turn.broadcasts().messagesFrom(leader).get(0).value();
            return List.of(turn.say(turn.impersonated(), arena.all(), Message.adopt(turn.rivalOf(value))));
        }

        /** In a plain round each side can be given a majority of its own, as in the paper's Example 1. */
        private List<Send> backBothSides(Turn turn) {
            ProcessorSet from = turn.impersonated();
            Heard votes = turn.broadcasts();
            if (lateChain != null
                    && !turn.situation().round().delivery().hasLambda()
                    && votes.size() == 2
                    && canWin(turn, 0)
                    && canWin(turn, 1)) {
                ProcessorSet half = comingHalf(turn.round() + 1, 4);
                return List.of(
                        Send.asIs(from, half, votes.message(0)),
                        Send.asIs(from, arena.all().minus(half), votes.message(1)));
            }
            return turn.groups().stream()
                    .map(side -> Send.asIs(from, side.members(), side.message()))
                    .toList();
        }

        private static boolean canWin(Turn turn, int index) {
            int backers = turn.broadcasts().senders(index).size()
                    + turn.impersonated().size();
            return Heard.isMajority(backers, turn.attendance().online().size());
        }

        @Override
        public Leaders nameLeaders(Turn turn) {
            int rival = wellBehavedRival(turn);
            if (rival == 0) {
                rival = turn.impersonated().first();
            }
            if (rival == 0) {
                // Only one value is on offer. Those who follow an offline leader at least keep their own.
                int offline = arena.all().minus(turn.attendance().online()).first();
                return new Leaders.Few(List.of(new Following(arena.all(), offline == 0 ? firstLeader(turn) : offline)));
            }
            ProcessorSet half = halfAfterElection(turn);
            return new Leaders.Few(List.of(
                    new Following(half, firstLeader(turn)),
                    new Following(arena.all().minus(half), rival)));
        }

        @Override
        public ProcessorSet showTicket(Turn turn, int contender) {
            return halfAfterElection(turn);
        }

        private static int firstLeader(Turn turn) {
            return turn.broadcasts().senders(0).first();
        }

        /** A well-behaved processor that announces another value than {@link #firstLeader}; 0 if there is none. */
        private static int wellBehavedRival(Turn turn) {
            Heard announced = turn.broadcasts();
            for (int index = 1; index < announced.size(); index++) {
                if (announced.message(index).value() != announced.message(0).value()) {
                    return announced.senders(index).first();
                }
            }
            return 0;
        }

        private ProcessorSet halfAfterElection(Turn turn) {
            return comingHalf(turn.lastRound() + 1, commitAdoptRounds);
        }

        /** Halves the senders of inputs in the commit-adopt that starts in this round, and in the next conciliator. */
        private ProcessorSet comingHalf(int round, int length) {
            return Halves.evenOver(arena.wellBehavedIn(round), arena.wellBehavedIn(round + length));
        }
    }
}
