package dev.rollcall.core.moves.round;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.model.Step;
import dev.rollcall.core.model.View;
import dev.rollcall.core.protocol.Delivery;
import java.util.List;

/** The sends that leave each receiver with a given view of a plain round, or of one of the no-equivocation model. */
public final class SendsForViews {
    private SendsForViews() {}

    public static List<List<Send>> sends(Step step, Attendance sets, List<Heard> heard) {
        return (step == Step.SIGN ? Delivery.SIMULATED : Delivery.PLAIN).sendsOfEach(sets, heard);
    }

    public static List<List<Send>> sendsOfGroups(Step step, Attendance sets, List<View> views) {
        return (step == Step.SIGN ? Delivery.SIMULATED : Delivery.PLAIN).sends(sets, views);
    }
}
