package dev.rollcall.core.moves.round;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Step;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.Choices;
import dev.rollcall.core.moves.Script;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** A round in which each sender's links can be told on their own: a plain one, or one of the no-equivocation model. */
final class DirectMoveSpace implements MoveSpace {
    private static final int BYTES_PER_SUBSET = 100;
    private static final int MOST_PLAIN_MESSAGES = 30;

    private final int n;
    private final Alphabet alphabet;
    private final Step step;

    /** What each impersonated sender can be set up to do. */
    private final List<LinkOptions> stances;

    private DirectMoveSpace(int n, Alphabet alphabet, Step step, List<LinkOptions> stances) {
        this.n = n;
        this.alphabet = alphabet;
        this.step = step;
        this.stances = stances;
    }

    /** An IIAB round of unsigned messages. Any set of them can go on any link, so nothing binds the receivers together. */
    static MoveSpace plain(int n, Alphabet alphabet, Budget budget) {
        List<Message> sendable = alphabet.sendable();
        long subsets = 1L << Math.min(sendable.size(), MOST_PLAIN_MESSAGES);
        budget.keep(BYTES_PER_SUBSET * subsets);
        budget.spend(subsets);
        return new DirectMoveSpace(
                n, alphabet, Step.PLAIN, List.of(alphabet.options(Choices.subsets(sendable, sendable.size()))));
    }

    /**
     * A round of the no-equivocation model. Each impersonated processor backs one message or none. A receiver then gets
     * that message or lambda in the first case, and lambda or nothing in the second.
     *
     * @param step how the engine starts that round when it replays a move
     */
    static MoveSpace withoutEquivocation(int n, Alphabet alphabet, Step step) {
        List<Message> lambda = List.of(Message.lambda());
        List<LinkOptions> backings = new ArrayList<>(List.of(alphabet.options(List.of(List.of(), lambda))));
        alphabet.sendable().forEach(message -> backings.add(alphabet.options(List.of(List.of(message), lambda))));
        return new DirectMoveSpace(n, alphabet, step, backings);
    }

    @Override
    public Alphabet alphabet() {
        return alphabet;
    }

    @Override
    public Stream<Move> moves(Attendance sets, Heard broadcasts, boolean anonymous) {
        LinkOptions[] honest = new LinkOptions[n];
        Arrays.fill(honest, alphabet.options(List.of(List.of())));
        for (int index = 0; index < broadcasts.size(); index++) {
            LinkOptions own = alphabet.options(List.of(List.of(broadcasts.message(index))));
            for (int sender : broadcasts.senders(index).toArray()) {
                honest[sender - 1] = own;
            }
        }
        int[] impersonated = sets.impersonated().toArray();
        return Choices.stream(Collections.nCopies(impersonated.length, stances), place -> anonymous)
                .map(chosen -> {
                    LinkOptions[] senders = honest.clone();
                    for (int place = 0; place < impersonated.length; place++) {
                        senders[impersonated[place] - 1] = chosen.get(place);
                    }
                    return new DirectMove(sets, Arrays.asList(senders));
                });
    }

    private final class DirectMove extends Move {
        private final Attendance sets;
        private final List<LinkOptions> senders;

        DirectMove(Attendance sets, List<LinkOptions> senders) {
            this.sets = sets;
            this.senders = senders;
        }

        @Override
        List<List<LinkOptions>> cases() {
            return List.of(senders);
        }

        @Override
        public void write(Script script, List<Heard> heard) {
            SendsForViews.sends(step, sets, heard).forEach(sends -> script.enter(sets, sends));
        }
    }
}
