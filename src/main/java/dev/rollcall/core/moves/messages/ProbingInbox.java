package dev.rollcall.core.moves.messages;

import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.protocol.Inbox;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;

/** An inbox that tells a {@link JunkProbe} what a rule asks of it. */
public class ProbingInbox extends Inbox {
    private final JunkProbe probe;
    private final Heard heard;
    private final int leader;
    private boolean showedAll;
    private boolean showedLeader;

    public ProbingInbox(JunkProbe probe, Heard heard, int leader) {
        super(heard, leader);
        this.probe = probe;
        this.heard = heard;
        this.leader = leader;
    }

    /**
     * Ends the use of this inbox. If the rule has seen junk in it, the probe shows it other messages in that place.
     *
     * @param reaction what the rule makes of an inbox, as something that compares by equals
     */
    public final void tryOtherJunk(Function<Inbox, Object> reaction) {
        if (probe.isActive() && (showedAll || showedLeader)) {
            ProcessorSet junk = heard.sendersOf(Message.junk());
            ProcessorSet seen = showedAll ? junk : junk.intersect(ProcessorSet.of(leader));
            Function<Heard, Object> toView = view -> reaction.apply(new Inbox(view, leader));
            if (!seen.isEmpty()) {
                probe.looked(heard, seen, showedAll, toView);
            }
        }
    }

    @Override
    public List<Message> messages() {
        showedAll = true;
        return super.messages();
    }

    @Override
    public List<Message> fromLeader() {
        showedLeader = leader != 0;
        return super.fromLeader();
    }

    @Override
    public int count(Message message) {
        if (probe.isActive()) {
            probe.name(message);
            if (message.equals(Message.junk())) {
                probe.counted(message::equals);
            }
        }
        return super.count(message);
    }

    @Override
    public int count(Predicate<Message> test) {
        if (probe.isActive()) {
            probe.counted(test);
        }
        return super.count(test);
    }

    @Override
    public OptionalInt majority(Message.Kind kind) {
        countedEach(kind);
        return super.majority(kind);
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
