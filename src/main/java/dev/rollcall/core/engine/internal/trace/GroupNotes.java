package dev.rollcall.core.engine.internal.trace;

import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.delivery.Pairs;
import dev.rollcall.core.engine.RoundTrace.Paired;
import dev.rollcall.core.engine.RoundTrace.Received;
import dev.rollcall.core.engine.RoundTrace.Receivers;
import dev.rollcall.core.engine.RoundTrace.Sent;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Leaders;
import dev.rollcall.core.model.Partition;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.SetUnion;
import dev.rollcall.core.model.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gathers the processors that went through a round alike, and says what each such group heard and concluded. */
final class GroupNotes {
    static final int LISTED_IF_ABRIDGED = 16;

    /** The most that the groups of a round list in all. Each of n processors may hear n different messages. */
    private static final long MOST_LISTED = 2_700_000;

    /** All that a trace shows of a group, apart from who is in it. Nothing is heard where no rule reads the round. */
    private record Reading(
            int value, @Nullable Heard heard, @Nullable Inference conclusion) {}

    /** The messages that some processors got, and how many processors they came from. */
    private record Got(int heardOf, List<Received> received) {}

    private final Turn turn;
    private final ProcessorSet all;
    private final List<Sent> sent;
    private final Map<Reading, ProcessorSet> readings = new LinkedHashMap<>();
    private boolean abridged;

    GroupNotes(Turn turn, ProcessorSet all, List<Sent> sent) {
        this.all = all;
        this.turn = turn;
        this.sent = sent;
    }

    /** In a round of chains, what was heard stands for the pairs held. */
    void heard(ProcessorSet members, int value, Heard heard, @Nullable Inference conclusion) {
        readings.merge(new Reading(value, heard, conclusion), members, ProcessorSet::union);
    }

    /** Whether {@link #describe} left messages out. */
    boolean isAbridged() {
        return abridged;
    }

    /** Every processor, by lowest member. */
    List<Receivers> describe(@Nullable Leaders leaders) {
        if (readings.isEmpty()) {
            for (int index = 0; index < turn.groups().size(); index++) {
                Reading unchanged =
                        new Reading(turn.situation().states().get(index).value(), null, null);
                readings.merge(unchanged, turn.groups().get(index).members(), ProcessorSet::union);
            }
        }
        // Where no rule reads a round's own messages, a group is shown by what arrived on its links.
        boolean read =
                turn.step() != Step.CHAIN && readings.keySet().iterator().next().heard() != null;
        List<ProcessorSet> kinds = new ArrayList<>(List.of(all));
        if (!read) {
            sent.forEach(message -> Partition.refine(kinds, message.to()));
        }
        long inReadings = readings.keySet().stream()
                .map(Reading::heard)
                .filter(Objects::nonNull)
                .mapToLong(Heard::size)
                .sum();
        abridged = Math.max(inReadings, read ? 0 : (long) Math.max(kinds.size(), readings.size()) * sent.size())
                > MOST_LISTED;

        Map<Heard, Got> delivered = new HashMap<>();
        List<Receivers> groups = new ArrayList<>();
        List<Received> each =
                sent.stream().map(one -> received(one.from(), one.message())).toList();
        for (ProcessorSet kind : kinds) {
            Got onLinks = read ? null : onTheLinksTo(kind.first(), each);
            readings.forEach((reading, members) -> {
                if (kind.intersects(members)) {
                    Got got = onLinks != null
                            ? onLinks
                            : delivered.computeIfAbsent(Objects.requireNonNull(reading.heard()), this::in);
                    groups.add(receivers(reading, members.intersect(kind), got, leaders));
                }
            });
        }
        groups.sort(Comparator.comparingInt(group -> group.processors().first()));
        return groups;
    }

    private Got in(Heard heard) {
        return new Got(
                heard.heardOf().size(),
                listed(heard.size(), index -> received(heard.senders(index), Links.text(heard.message(index)))));
    }

    /** {@code each} has what each of the sends is to those whom it reaches. */
    private Got onTheLinksTo(int receiver, List<Received> each) {
        Map<String, Received> byText = new LinkedHashMap<>();
        SetUnion heardOf = new SetUnion();
        for (int index = 0; index < sent.size(); index++) {
            if (sent.get(index).to().contains(receiver)) {
                Received one = each.get(index);
                heardOf.add(one.from());
                byText.merge(
                        one.message(),
                        one,
                        (earlier, more) -> received(earlier.from().union(more.from()), more.message()));
            }
        }
        List<Received> received = List.copyOf(byText.values());
        return new Got(heardOf.size(), listed(received.size(), received::get));
    }

    private <T> List<T> listed(int size, IntFunction<T> entry) {
        return IntStream.range(0, abridged ? Math.min(size, LISTED_IF_ABRIDGED) : size)
                .mapToObj(entry)
                .toList();
    }

    private static Received received(ProcessorSet from, String message) {
        return new Received(from, from.size(), message);
    }

    private Receivers receivers(Reading reading, ProcessorSet members, Got got, @Nullable Leaders leaders) {
        Pairs pairs = turn.step() == Step.CHAIN ? new Pairs(Objects.requireNonNull(reading.heard())) : null;
        Inference conclusion = reading.conclusion();
        String facts = pairs == null ? Narration.ofReceived(got.heardOf(), got.received()) : Narration.ofPairs(pairs);
        return new Receivers(
                members,
                reading.value(),
                got.heardOf(),
                got.received(),
                pairs == null
                        ? null
                        : listed(pairs.size(), index -> new Paired(pairs.value(index), pairs.origins(index))),
                leaders == null
                        ? null
                        : ProcessorSet.of(Arrays.stream(members.toArray())
                                .map(leaders::leaderOf)
                                .toArray()),
                conclusion == null ? null : conclusion.rule(),
                conclusion == null ? null : conclusion.message(),
                Narration.ofGroup(turn, facts, conclusion));
    }
}
