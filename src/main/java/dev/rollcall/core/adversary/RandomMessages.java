package dev.rollcall.core.adversary;

import dev.rollcall.core.delivery.Chain;
import dev.rollcall.core.model.Group;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Message.Kind;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.model.Signed;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.schedule.Chance;
import java.util.ArrayList;
import java.util.List;

/** The random adversary's vocabulary: plain messages, and signed ones that were on a link in the last few rounds. */
final class RandomMessages {
    private static final int REMEMBERED_ROUNDS = 3;
    private static final int LONGEST_FORGERY = 64;
    private static final List<Kind> KINDS =
            List.of(Kind.VALUE, Kind.PROPOSE_COMMIT, Kind.COMMIT, Kind.ADOPT, Kind.NO_COMMIT, Kind.JUNK);

    private final Arena arena;
    private final Chance chance;

    /** The latest rounds, newest first. */
    private final List<Turn> turns = new ArrayList<>();

    private List<Send> latestSends = List.of();

    RandomMessages(Arena arena) {
        this.arena = arena;
        this.chance = arena.chance();
    }

    void remember(Turn turn, List<Send> sends) {
        turns.add(0, turn);
        latestSends = sends;
        if (turns.size() > REMEMBERED_ROUNDS) {
            turns.remove(REMEMBERED_ROUNDS);
        }
    }

    /** Mostly a message of this phase about a value in play. */
    Message plain(Turn turn) {
        Group someone = chance.oneOf(turn.groups());
        int pick = chance.below(20);
        if (pick < 6) {
            return someone.message();
        }
        if (pick < 17) {
            int value = pick < 12 ? someone.input() : turn.rivalOf(someone.input());
            // The kinds below cover every variant of a plain message, and none of a protocol's own.
            Round<?> round = turn.situation().round();
            return round.hasOwnMessages() ? chance.oneOf(round.forgeable(value)) : round.voteFor(value);
        }
        Kind kind = chance.oneOf(KINDS);
        int value = chance.below(chance.occurs(0.9) ? 4 : Integer.MAX_VALUE);
        return new Message.Plain(kind, kind.hasValue() ? value : 0);
    }

    /** A message of a recent round, or junk before there is one. */
    Message replay() {
        return turns.isEmpty() ? Message.junk() : sentIn(chance.below(turns.size()), 0.5);
    }

    /** Mostly a chain of the round before, and mostly one that the impersonated have kept to themselves. */
    Message chainToExtend(Turn turn) {
        int length = turn.round() - turn.firstRound();
        ProcessorSet keys = turn.impersonated();
        if (arena.stolenKeys() && length <= Math.min(keys.size(), LONGEST_FORGERY) && chance.occurs(0.3)) {
            Message forged = plain(turn);
            for (int round = turn.firstRound(); round < turn.round(); round++) {
                int signer = chance.memberOf(keys);
                keys = keys.minus(ProcessorSet.of(signer));
                forged = new Signed(signer, round, forged);
            }
            return forged;
        }
        return sentIn(0, 0.85);
    }

    private Message sentIn(int roundsBack, double ownShare) {
        Turn turn = turns.get(roundsBack);
        List<Send> sends =
                roundsBack == 0 ? latestSends : turns.get(roundsBack - 1).previous();
        if (!sends.isEmpty() && chance.occurs(ownShare)) {
            return oneMessageOf(chance.oneOf(sends), turn.round());
        }
        return wellBehavedMessage(turn);
    }

    private Message oneMessageOf(Send send, int round) {
        Message content = send.form().passesOn()
                ? new Signed(chance.memberOf(send.about()), send.form().signedFor(round), send.message())
                : send.message();
        return send.form() == Send.Form.AS_IS ? content : new Signed(chance.memberOf(send.from()), round, content);
    }

    private Message wellBehavedMessage(Turn turn) {
        if (turn.delivery().relaysChains() && turn.relays() && !turn.previous().isEmpty()) {
            Send send = chance.oneOf(turn.previous());
            Message received = oneMessageOf(send, turn.round() - 1);
            ProcessorSet relayers = send.to().intersect(turn.wellBehaved());
            if (!relayers.isEmpty() && Chain.read(received, turn.firstRound(), turn.round() - 1) != null) {
                return new Signed(chance.memberOf(relayers), turn.round(), received);
            }
        }
        if (turn.step().form() == Send.Form.AS_IS
                || (turn.delivery().relaysChains() && turn.round() > turn.firstRound() + 1)) {
            return plain(turn);
        }
        Heard broadcasts = turn.broadcasts();
        int index = chance.below(broadcasts.size());
        Message signed =
                new Signed(chance.memberOf(broadcasts.senders(index)), turn.firstRound(), broadcasts.message(index));
        return turn.relays() ? new Signed(chance.memberOf(turn.wellBehaved()), turn.round(), signed) : signed;
    }
}
