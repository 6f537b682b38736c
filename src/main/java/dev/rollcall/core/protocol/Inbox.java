package dev.rollcall.core.protocol;

import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Lens;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Share;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * What one processor received in one round. A rule asks it questions:
 *
 * <pre>{@code
 * if (inbox.moreThan(Share.TWO_THIRDS, Message.value(1)::equals)) { ... }
 * }</pre>
 *
 * <p>It never names a sender, so no rule can treat a processor differently for its number. A sender of several
 * messages counts for each of them, and once among those heard of.
 *
 * <p>Prefer the questions whose answer is no number: {@link #any}, {@link #moreThan}, {@link #atLeast}, {@link
 * #moreOften}, {@link #above}, {@link #majority}, {@link #plurality} and {@link #fromLeader}. A protocol that asks only those can be
 * checked for every n at once. One that calls {@code count}, {@link #heardOf} or {@link #messages} can be checked for one
 * n at a time. Checks extend this class to learn what a rule asks.
 */
public class Inbox {
    private final Heard heard;
    private final int leader;

    /** Rollcall makes inboxes, and a protocol need not. The leader is 0 in a round without an election. */
    public Inbox(Heard heard, int leader) {
        this.heard = heard;
        this.leader = leader;
    }

    /** From how many processors anything at all arrived, junk and {@code lambda} included. */
    public int heardOf() {
        return heard.heardOf().size();
    }

    /** Each different message, in ascending order. */
    public List<Message> messages() {
        return IntStream.range(0, heard.size()).mapToObj(heard::message).toList();
    }

    /** How many processors sent this message. */
    public int count(Message message) {
        return heard.sendersOf(message).size();
    }

    /** How many processors sent a message that passes the test. One that sent several counts once. */
    public int count(Predicate<Message> test) {
        return heard.count(test);
    }

    /** Whether anyone sent a message that passes the test. */
    public boolean any(Predicate<Message> test) {
        return count(test) > 0;
    }

    /** Whether more than this share of those heard of sent a message that passes the test. */
    public boolean moreThan(Share share, Predicate<Message> test) {
        return share.isExceededBy(count(test), heardOf());
    }

    /** Whether this share of those heard of, or more, sent a message that passes the test. */
    public boolean atLeast(Share share, Predicate<Message> test) {
        return share.isReachedBy(count(test), heardOf());
    }

    /** Whether more processors sent a message that passes the first test than one that passes the second. */
    public boolean moreOften(Predicate<Message> one, Predicate<Message> other) {
        return count(one) > count(other);
    }

    /** The smallest value that more than half of those heard of sent in a message of this kind. */
    public OptionalInt majority(Message.Kind kind) {
        return above(Share.HALF, kind);
    }

    /** The smallest value that more than this share of those heard of sent in a message of this kind. */
    public OptionalInt above(Share share, Message.Kind kind) {
        return heard.above(share, kind);
    }

    /** The value sent in a message of this kind at least once, and more often than each other value. */
    public OptionalInt plurality(Message.Kind kind) {
        return heard.plurality(kind);
    }

    /** The likely messages, which only a graded round has. It hears of each sender that has one. */
    public final Inbox likely() {
        return through(Lens.LIKELY);
    }

    /** This without any sender of two different messages. It does not hear of those. */
    public final Inbox withoutEquivocators() {
        return through(Lens.WITHOUT_EQUIVOCATORS);
    }

    /** Makes every view. A view has the same leader, and has from the leader what it has from any such sender. */
    protected Inbox through(Lens lens) {
        return new Inbox(heard.through(lens), leader);
    }

    /** What this processor's leader sent it, in ascending order. Only a round with an election has a leader. */
    public List<Message> fromLeader() {
        if (leader == 0) {
            throw new IllegalStateException("a rule asks for the leader in a round that is not marked as electing");
        }
        return heard.messagesFrom(leader);
    }
}
