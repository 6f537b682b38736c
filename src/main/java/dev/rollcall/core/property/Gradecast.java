package dev.rollcall.core.property;

import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Lens;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.View;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A graded round stays inside its table. Everyone delivers a well-behaved sender's message. If anyone delivers m for q,
 * then m alone is likely from q for everyone. If anything is likely from q for anyone, everyone hears of q.
 */
public final class Gradecast {
    private Gradecast() {}

    public static void check(Heard broadcasts, List<View> views, Findings findings) {
        String broken = NoTampering.counterexample(broadcasts, views);
        findings.record(Property.GRADECAST, broken == null ? outsideEveryStance(views) : broken);
    }

    private static @Nullable String outsideEveryStance(List<View> views) {
        Heard backed = views.get(0).heard();
        ProcessorSet likelyForSome = ProcessorSet.EMPTY;
        if (views.size() > 1) {
            Heard.Builder all = new Heard.Builder();
            views.forEach(view -> all.addAll(view.heard()));
            backed = all.build();
        }
        for (View view : views) {
            likelyForSome = view.heard().through(Lens.LIKELY).heardOf().union(likelyForSome);
        }
        for (View view : views) {
            int unheard = likelyForSome.minus(view.heard().heardOf()).first();
            String broken = unheard == 0
                    ? notAloneLikely(backed, view)
                    : "someone has a likely message from " + unheard + ", but processor "
                            + view.receivers().first() + " does not hear of " + unheard;
            if (broken != null) {
                return broken;
            }
        }
        return null;
    }

    private static @Nullable String notAloneLikely(Heard backed, View view) {
        Heard likely = view.heard().through(Lens.LIKELY);
        ProcessorSet several = likely.equivocators();
        for (int index = 0; index < backed.size(); index++) {
            Message message = backed.message(index);
            ProcessorSet senders = backed.senders(index);
            ProcessorSet likelySenders = likely.sendersOf(message);
            if (message.kind() != Message.Kind.LAMBDA
                    && (!likelySenders.containsAll(senders) || senders.intersects(several))) {
                return "someone delivers " + message + " for "
                        + senders.minus(likelySenders.minus(several)).first() + ", but for processor "
                        + view.receivers().first() + " that is not the one likely message";
            }
        }
        return null;
    }
}
