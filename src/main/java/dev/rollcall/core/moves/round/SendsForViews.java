package dev.rollcall.core.moves.round;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.model.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The sends that leave each receiver with a given view of a plain round, or of one of the no-equivocation model. */
public final class SendsForViews {
    private SendsForViews() {}

    /**
     * The sends of each round that the engine takes for it, all under the same sets.
     *
     * @param step how the engine starts the round
     * @param heard the view of processor p at index p - 1
     */
    public static List<List<Send>> sends(Step step, Attendance sets, List<Heard> heard) {
        List<Send> deliveries = deliveries(sets.impersonated(), heard);
        return step == Step.SIGN ? simulated(sets, deliveries, heard) : List.of(deliveries);
    }

    /** One send for each sender and message, in their order. */
    private static List<Send> deliveries(ProcessorSet impersonated, List<Heard> heard) {
        List<Send> sends = new ArrayList<>();
        for (int sender : impersonated.toArray()) {
            Map<Message, ProcessorSet> receivers = new TreeMap<>();
            for (int receiver = 1; receiver <= heard.size(); receiver++) {
                for (Message message : SimulatedMove.messagesOf(sender, heard.get(receiver - 1))) {
                    receivers.merge(message, ProcessorSet.of(receiver), ProcessorSet::union);
                }
            }
            receivers.forEach((message, to) -> sends.add(Send.asIs(ProcessorSet.of(sender), to, message)));
        }
        return sends;
    }

    /**
     * A sender signs the message that it backs for everyone, and a decoy for itself alone, so that nobody relays it.
     * A receiver that is then told of the decoy delivers lambda: the claims disagree, or come from too few.
     */
    private static List<List<Send>> simulated(Attendance sets, List<Send> deliveries, List<Heard> heard) {
        ProcessorSet all = ProcessorSet.range(1, heard.size());
        ProcessorSet claimer = sets.impersonated().lowest(1);
        Heard.Builder builder = new Heard.Builder(heard.get(0).restrictedTo(sets.wellBehaved()));
        List<Send> signing = new ArrayList<>();
        for (Send delivery : deliveries) {
            if (!isLambda(delivery)) {
                signing.add(Send.signed(delivery.from(), all, delivery.message()));
                builder.add(delivery.from(), delivery.message());
            }
        }
        Heard relayed = builder.build();
        List<Send> claiming = new ArrayList<>();
        for (Send delivery : deliveries) {
            if (isLambda(delivery)) {
                Message decoy = relayed.sendersOf(Message.junk()).containsAll(delivery.from())
                        ? Message.value(0)
                        : Message.junk();
                signing.add(Send.signed(delivery.from(), delivery.from(), decoy));
                claiming.add(Send.claim(claimer, delivery.to(), delivery.from(), decoy));
            }
        }
        // Beside the claimer, a lone well-behaved processor is no majority, and the claimer has to bear it out.
        int wellBehaved = sets.wellBehaved().size();
        if (!claiming.isEmpty() && !Heard.isMajority(wellBehaved, wellBehaved + 1)) {
            for (int index = 0; index < relayed.size(); index++) {
                claiming.add(Send.claim(claimer, all, relayed.senders(index), relayed.message(index)));
            }
        }
        return List.of(signing, claiming);
    }

    private static boolean isLambda(Send delivery) {
        return delivery.message().equals(Message.lambda());
    }
}
