package dev.rollcall.core.moves.round;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.model.Step;
import dev.rollcall.core.model.View;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
        Map<Heard, ProcessorSet> receivers = new LinkedHashMap<>();
        for (int receiver = 1; receiver <= heard.size(); receiver++) {
            receivers.merge(heard.get(receiver - 1), ProcessorSet.of(receiver), ProcessorSet::union);
        }
        List<View> views = new ArrayList<>();
        receivers.forEach((view, to) -> views.add(new View(to, view)));
        List<Send> grouped = deliveries(sets.impersonated(), views);
        List<Send> bySender = new ArrayList<>();
        for (int sender : sets.impersonated().toArray()) {
            grouped.stream()
                    .filter(send -> send.from().contains(sender))
                    .forEach(send -> bySender.add(Send.asIs(ProcessorSet.of(sender), send.to(), send.message())));
        }
        return carrying(bySender, step, sets, views);
    }

    /** The same for many processors with few different views. Senders that do the same share a send. */
    public static List<List<Send>> sendsOfGroups(Step step, Attendance sets, List<View> views) {
        return carrying(deliveries(sets.impersonated(), views), step, sets, views);
    }

    private static List<List<Send>> carrying(List<Send> deliveries, Step step, Attendance sets, List<View> views) {
        return step == Step.SIGN ? simulated(sets, deliveries, views) : List.of(deliveries);
    }

    /** For each message in order, one send for each group of senders from which the same receivers get it. */
    private static List<Send> deliveries(ProcessorSet impersonated, List<View> views) {
        Set<Message> messages = new TreeSet<>();
        views.forEach(view -> IntStream.range(0, view.heard().size())
                .mapToObj(view.heard()::message)
                .forEach(messages::add));
        List<Send> sends = new ArrayList<>();
        for (Message message : messages) {
            List<Send> groups = List.of(Send.asIs(impersonated, ProcessorSet.EMPTY, message));
            for (View view : views) {
                ProcessorSet senders = view.heard().sendersOf(message);
                groups = groups.stream()
                        .flatMap(group -> Stream.of(
                                Send.asIs(
                                        group.from().intersect(senders),
                                        group.to().union(view.receivers()),
                                        message),
                                Send.asIs(group.from().minus(senders), group.to(), message)))
                        .filter(group -> !group.from().isEmpty())
                        .toList();
            }
            groups.stream().filter(group -> !group.isEmpty()).forEach(sends::add);
        }
        return sends;
    }

    /**
     * A sender signs the message that it backs for everyone, and a decoy for itself alone, so that nobody relays it.
     * A receiver that is then told of the decoy delivers lambda: the claims disagree, or come from too few.
     */
    private static List<List<Send>> simulated(Attendance sets, List<Send> deliveries, List<View> views) {
        ProcessorSet all = views.stream().map(View::receivers).reduce(ProcessorSet.EMPTY, ProcessorSet::union);
        ProcessorSet claimer = sets.impersonated().lowest(1);
        Heard.Builder builder = new Heard.Builder(views.get(0).heard().restrictedTo(sets.wellBehaved()));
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
                ProcessorSet backingJunk = delivery.from().intersect(relayed.sendersOf(Message.junk()));
                for (Send decoy : List.of(
                        Send.signed(backingJunk, backingJunk, Message.value(0)),
                        Send.signed(
                                delivery.from().minus(backingJunk),
                                delivery.from().minus(backingJunk),
                                Message.junk()))) {
                    if (!decoy.isEmpty()) {
                        signing.add(decoy);
                        claiming.add(Send.claim(claimer, delivery.to(), decoy.from(), decoy.message()));
                    }
                }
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
