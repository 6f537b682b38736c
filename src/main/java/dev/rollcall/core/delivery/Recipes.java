package dev.rollcall.core.delivery;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Lens;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.model.View;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The sends that leave each receiver with given cells of a delivery's table. In a round of claims or of relays, the
 * lowest of the impersonated is the spokesman of them all.
 */
public final class Recipes {
    /** The sets of each IIAB round. The last stand for any that follow. */
    private final List<Attendance> rounds;

    private final List<View> views;
    private final ProcessorSet all;

    /** What is to be delivered for the impersonated, written as if they could send just that. */
    private final List<Send> deliveries;

    private Recipes(List<Attendance> rounds, List<View> views, List<Send> deliveries) {
        this.rounds = rounds;
        this.views = views;
        this.all = views.stream().map(View::receivers).reduce(ProcessorSet.EMPTY, ProcessorSet::union);
        this.deliveries = deliveries;
    }

    /** For many processors with few different views. Senders that do the same share a send. */
    public static Recipes ofGroups(List<Attendance> rounds, List<View> views) {
        return new Recipes(rounds, views, deliveries(rounds.get(0).impersonated(), views));
    }

    /** Sender by sender, for the view of processor p at index p - 1. */
    public static Recipes ofEach(Attendance sets, List<Heard> heard) {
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
        return new Recipes(List.of(sets), views, bySender);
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

    /** Where messages count as they arrive, each is simply sent. */
    public List<List<Send>> direct() {
        return List.of(deliveries);
    }

    /**
     * A sender signs the message that it backs for everyone, and a decoy for itself alone, so that nobody claims it.
     * A receiver that is then told of the decoy delivers lambda: the claims disagree, or come from too few.
     */
    public List<List<Send>> simulated() {
        List<Send> signing = new ArrayList<>();
        Heard backed = back(signing);
        List<Send> claiming = decoys(Send.Form.CLAIM, ProcessorSet.EMPTY, backed, signing);
        bearOut(Send.Form.CLAIM, backed, claiming);
        return List.of(signing, claiming);
    }

    /**
     * As a simulated round, with the decoys told a round later. A loose sender's messages are claimed to half of the
     * well-behaved, rounded up. Their relays fall just short of a majority, which one more relay then makes.
     */
    public List<List<Send>> graded() {
        List<Send> signing = new ArrayList<>();
        List<Send> claiming = new ArrayList<>();
        Heard backed = back(signing);
        ProcessorSet unbound = rounds.get(0).impersonated().minus(backed.heardOf());
        List<Send> likely = deliveries(
                unbound,
                views.stream()
                        .map(view -> new View(view.receivers(), view.heard().through(Lens.LIKELY)))
                        .toList());
        ProcessorSet loose = likely.stream().map(Send::from).reduce(ProcessorSet.EMPTY, ProcessorSet::union);
        List<Send> relaying = decoys(Send.Form.RELAY, loose, backed, signing);
        ProcessorSet relayers = sets(Send.Form.RELAY).wellBehaved();
        ProcessorSet half = relayers.lowest((relayers.size() + 1) / 2);
        for (Send send : likely) {
            signing.add(inSecret(send.from(), send.message()));
            claiming.add(Send.claim(spokesman(Send.Form.CLAIM), half, send.from(), send.message()));
            relaying.add(Send.relay(spokesman(Send.Form.RELAY), send.to(), send.from(), send.message()));
        }
        if (!loose.isEmpty()) {
            // Everyone has to hear of the one whose relay tips the balance.
            relaying.add(Send.asIs(spokesman(Send.Form.RELAY), all, Message.junk()));
        }
        bearOut(Send.Form.CLAIM, backed, claiming);
        bearOut(Send.Form.RELAY, backed, relaying);
        return List.of(signing, claiming, relaying);
    }

    /** Has each sender sign for everyone what someone is to deliver. Gives all that the well-behaved then claim. */
    private Heard back(List<Send> signing) {
        Heard.Builder backed = new Heard.Builder(
                views.get(0).heard().restrictedTo(rounds.get(0).wellBehaved()));
        for (Send delivery : deliveries) {
            if (!isLambda(delivery)) {
                signing.add(Send.signed(delivery.from(), all, delivery.message()));
                backed.add(delivery.from(), delivery.message());
            }
        }
        return backed.build();
    }

    /** Signs a decoy for each sender, {@code exempt} ones apart, and passes it on to those who are to deliver lambda. */
    private List<Send> decoys(Send.Form form, ProcessorSet exempt, Heard backed, List<Send> signing) {
        List<Send> passing = new ArrayList<>();
        for (Send delivery : deliveries) {
            if (isLambda(delivery)) {
                ProcessorSet senders = delivery.from().minus(exempt);
                ProcessorSet backingJunk = senders.intersect(backed.sendersOf(Message.junk()));
                ProcessorSet others = senders.minus(backingJunk);
                for (Send decoy : List.of(inSecret(backingJunk, Message.value(0)), inSecret(others, Message.junk()))) {
                    if (!decoy.isEmpty()) {
                        signing.add(decoy);
                        passing.add(new Send(spokesman(form), delivery.to(), form, decoy.from(), decoy.message()));
                    }
                }
            }
        }
        return passing;
    }

    /** Beside a spokesman that is heard of, a lone well-behaved processor is no majority, and has to be borne out. */
    private void bearOut(Send.Form form, Heard backed, List<Send> passing) {
        int wellBehaved = sets(form).wellBehaved().size();
        if (!passing.isEmpty() && !Heard.isMajority(wellBehaved, wellBehaved + 1)) {
            for (int index = 0; index < backed.size(); index++) {
                passing.add(new Send(spokesman(form), all, form, backed.senders(index), backed.message(index)));
            }
        }
    }

    /** Puts a signed message on links from which nobody claims it, so that the impersonated can use it later. */
    private Send inSecret(ProcessorSet from, Message message) {
        boolean stay = sets(Send.Form.CLAIM).impersonated().containsAll(from);
        return Send.signed(from, stay ? from : spokesman(Send.Form.CLAIM), message);
    }

    private ProcessorSet spokesman(Send.Form form) {
        return sets(form).impersonated().lowest(1);
    }

    private Attendance sets(Send.Form form) {
        return rounds.get(Math.min(form == Send.Form.CLAIM ? 1 : 2, rounds.size() - 1));
    }

    private static boolean isLambda(Send delivery) {
        return delivery.message().equals(Message.lambda());
    }
}
