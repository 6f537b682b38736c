package dev.rollcall.core.moves.round;

import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Lens;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.moves.messages.JunkProbe;
import dev.rollcall.core.moves.messages.ProbingInbox;
import dev.rollcall.core.protocol.Inbox;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What a round's rule has asked of its inbox so far. Each question counts the senders of some set of messages, so two
 * links that meet the same sets get the same answers, and one can stand for the other. Each view that the rule
 * takes of its inbox has questions of its own, which a link meets by what that view shows of it.
 */
final class Questions {
    private final Alphabet alphabet;
    private final JunkProbe probe;
    private final Set<Long> asked = new LinkedHashSet<>();

    private final Map<Lens, Questions> views = new EnumMap<>(Lens.class);

    /** The messages that are a question on their own. */
    private long singled;

    Questions(Alphabet alphabet, JunkProbe probe) {
        this.probe = probe;
        this.alphabet = alphabet;
        asked.add(alphabet.every());
        // Lambda is told apart from the start, so that how an inbox counts it is checked and not assumed.
        askOfEach(Message.lambda()::equals);
    }

    /** How many there are. When this grows, links that stood for each other may no longer do. */
    int size() {
        int size = asked.size();
        for (Questions view : views.values()) {
            size += view.size();
        }
        return size;
    }

    /** The questions in whose count a sender with this link is. */
    BitSet metBy(long link) {
        BitSet met = new BitSet();
        int index = 0;
        for (long question : asked) {
            met.set(index++, (question & link) != 0);
        }
        for (Map.Entry<Lens, Questions> view : views.entrySet()) {
            int first = index;
            view.getValue().metBy(alphabet.linkWith(alphabet.cellOn(link).through(view.getKey()))).stream()
                    .forEach(question -> met.set(first + question));
            index += view.getValue().size();
        }
        return met;
    }

    /** An inbox that notes here what it is asked. */
    ProbingInbox inbox(Heard heard, int leader) {
        return new NotingInbox(heard, leader);
    }

    private void ask(Predicate<Message> test) {
        asked.add(alphabet.those(test));
    }

    private void askOfEach(Predicate<Message> test) {
        for (long fresh = alphabet.those(test) & ~singled; fresh != 0; fresh &= fresh - 1) {
            asked.add(Long.lowestOneBit(fresh));
            singled |= Long.lowestOneBit(fresh);
        }
    }

    /** The number heard of is always a question, and the leader's link never stands for another. */
    final class NotingInbox extends ProbingInbox {
        NotingInbox(Heard heard, int leader) {
            super(probe, heard, leader);
        }

        private NotingInbox(ProbingInbox viewed, Lens lens) {
            super(viewed, lens);
        }

        @Override
        protected Inbox through(Lens lens) {
            return views.computeIfAbsent(lens, unseen -> new Questions(alphabet, probe)).new NotingInbox(this, lens);
        }

        @Override
        public List<Message> messages() {
            askOfEach(message -> true);
            return super.messages();
        }

        @Override
        public int count(Message message) {
            ask(message::equals);
            return super.count(message);
        }

        @Override
        public int count(Predicate<Message> test) {
            ask(test);
            return super.count(test);
        }

        @Override
        public OptionalInt above(Share share, Message.Kind kind) {
            askOfEach(message -> message.kind() == kind);
            return super.above(share, kind);
        }

        @Override
        public OptionalInt plurality(Message.Kind kind) {
            askOfEach(message -> message.kind() == kind);
            return super.plurality(kind);
        }
    }
}
