package dev.rollcall.core.moves.messages;

import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Lens;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.protocol.Inbox;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;

/** An inbox that tells a {@link JunkProbe} what a rule asks of it, and of its views. */
public class ProbingInbox extends Inbox {
    private final JunkProbe probe;
    private final Heard heard;
    private final int leader;
    /** The inbox that the rule was given: this one, unless it is a view. It keeps what any of its views has shown. */
    private final ProbingInbox given;

    private boolean showedAll;
    private boolean showedLeader;

    public ProbingInbox(JunkProbe probe, Heard heard, int leader) {
        super(heard, leader);
        this.probe = probe;
        this.heard = heard;
        this.leader = leader;
        this.given = this;
    }

    /** A view of another. */
    protected ProbingInbox(ProbingInbox viewed, Lens lens) {
        this(viewed, viewed.heard.through(lens));
        if (lens == Lens.WITHOUT_EQUIVOCATORS) {
            probe.hidEquivocators();
        }
    }

    private ProbingInbox(ProbingInbox viewed, Heard shown) {
        super(shown, viewed.leader);
        this.probe = viewed.probe;
        this.heard = shown;
        this.leader = viewed.leader;
        this.given = viewed.given;
    }

    /**
     * Ends the use of this inbox. If the rule has seen junk in it, the probe shows it other messages in that place.
     *
     * @param reaction what the rule makes of an inbox, as something that compares by equals
     */
    public final void tryOtherJunk(Function<Inbox, Object> reaction) {
        if (probe.isActive() && (showedAll || showedLeader)) {
            ProcessorSet junk = JunkProbe.sendersOf(Message.junk(), heard);
            ProcessorSet seen = showedAll ? junk : junk.intersect(ProcessorSet.of(leader));
            Function<Heard, Object> toView = view -> reaction.apply(new Inbox(view, leader));
            if (!seen.isEmpty()) {
                probe.looked(heard, seen, showedAll, toView);
            }
        }
    }

    @Override
    protected Inbox through(Lens lens) {
        return new ProbingInbox(this, lens);
    }

    @Override
    public List<Message> messages() {
        given.showedAll = true;
        return super.messages();
    }

    @Override
    public List<Message> fromLeader() {
        given.showedLeader = leader != 0;
        return super.fromLeader();
    }

    @Override
    public int count(Message message) {
        if (probe.isActive()) {
            probe.counted(message, given.showedAll);
        }
        return super.count(message);
    }

    @Override
    public int count(Predicate<Message> test) {
        if (probe.isActive()) {
            probe.counted(test, given.showedAll);
        }
        return super.count(test);
    }

    @Override
    public OptionalInt above(Share share, Message.Kind kind) {
        countedEach(kind);
        return super.above(share, kind);
    }

    @Override
    public OptionalInt plurality(Message.Kind kind) {
        countedEach(kind);
        return super.plurality(kind);
    }

    private void countedEach(Message.Kind kind) {
        if (probe.isActive()) {
            probe.countedEach(kind);
        }
    }
}
