package dev.rollcall.core.moves.round;

import dev.rollcall.core.delivery.Cell;
import dev.rollcall.core.delivery.NoEquivocation;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.Choices;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What can be delivered for one sender of a simulated round, once it is fixed what the well-behaved of the second round
 * got from it. The claims about one sender have no bearing on any other.
 *
 * @param shown for each of those well-behaved, in order, the messages that it got signed by the sender
 * @param deliveries at index h, for a receiver that hears of h impersonated processors in the second round: each thing
 *     that it can deliver (empty for nothing), with what each of the h has to claim for that
 * @param options at index h, the same deliveries as what is on the sender's link
 */
record SenderDeliveries(
        List<List<Message>> shown,
        List<Map<Optional<Message>, List<List<Message>>>> deliveries,
        List<LinkOptions> options) {
    /** A third message adds nothing: two already make the claims about a sender disagree. */
    static final int MOST_MESSAGES_PER_LINK = 2;

    private static final int BYTES_PER_DELIVERY = 120;

    /**
     * What a sender's deliveries depend on.
     *
     * @param showable the sets of signed messages that the sender can put on a link in the first round
     * @param claimable the messages that the impersonated of the second round can claim it signed
     */
    record Setting(int wellBehaved, int impersonated, List<List<Message>> showable, List<Message> claimable) {}

    /** What some claimers said, in order, and the claims that a receiver makes of it. */
    private record Testimony(List<List<Message>> said, NoEquivocation.@Nullable Claims claims) {
        Testimony and(List<Message> messages) {
            ProcessorSet claimer = ProcessorSet.of(said.size() + 1);
            NoEquivocation.Claims more = claims;
            for (Message message : messages) {
                more = more == null ? NoEquivocation.Claims.of(claimer, message) : more.and(claimer, message);
            }
            return new Testimony(
                    Stream.concat(said.stream(), Stream.of(messages)).toList(), more);
        }

        /** The claims without the names of the claimers. */
        List<?> anonymous() {
            return claims == null
                    ? List.of()
                    : List.of(
                            claims.message(),
                            claims.unanimous(),
                            claims.claimers().size());
        }

        Optional<Message> delivered() {
            return Optional.ofNullable(claims).map(known -> NoEquivocation.deliver(known, said.size()));
        }
    }

    /** One for each way to treat a sender in the first round, among those that allow different deliveries. */
    static List<SenderDeliveries> allIn(Setting setting, MoveSpace space, Budget budget) {
        List<Testimony> relays = List.of(new Testimony(List.of(), null));
        for (int count = 0; count < setting.wellBehaved(); count++) {
            relays = withOneMore(relays, setting.showable(), budget);
        }
        List<List<Message>> claimSets = Choices.subsets(setting.claimable(), MOST_MESSAGES_PER_LINK);
        Map<List<LinkOptions>, SenderDeliveries> distinct = new LinkedHashMap<>();
        for (Testimony relayed : relays) {
            List<Map<Optional<Message>, List<List<Message>>>> deliveries = new ArrayList<>();
            List<Testimony> testimonies = List.of(relayed);
            for (int heard = 0; heard <= setting.impersonated(); heard++) {
                testimonies = heard == 0 ? testimonies : withOneMore(testimonies, claimSets, budget);
                Map<Optional<Message>, List<List<Message>>> possible = new LinkedHashMap<>();
                for (Testimony testimony : testimonies) {
                    possible.putIfAbsent(
                            testimony.delivered(),
                            testimony.said().subList(setting.wellBehaved(), setting.wellBehaved() + heard));
                }
                deliveries.add(possible);
            }
            List<LinkOptions> options = deliveries.stream()
                    .map(possible -> space.options(possible.keySet().stream()
                            .sorted(Comparator.comparingInt(delivered ->
                                    delivered.map(space.alphabet::numberOf).orElse(-1)))
                            .map(delivered -> new Cell(delivered.stream().toList(), List.of()))
                            .toList()))
                    .toList();
            distinct.putIfAbsent(options, new SenderDeliveries(relayed.said(), deliveries, options));
        }
        budget.keep((long) BYTES_PER_DELIVERY
                * distinct.size()
                * (setting.impersonated() + 1)
                * (setting.claimable().size() + 2));
        return List.copyOf(distinct.values());
    }

    private static List<Testimony> withOneMore(
            List<Testimony> testimonies, List<List<Message>> options, Budget budget) {
        Map<List<?>, Testimony> longer = new LinkedHashMap<>();
        for (Testimony testimony : testimonies) {
            budget.spend(4L * options.size());
            for (List<Message> messages : options) {
                Testimony next = testimony.and(messages);
                longer.putIfAbsent(next.anonymous(), next);
            }
        }
        return List.copyOf(longer.values());
    }
}
