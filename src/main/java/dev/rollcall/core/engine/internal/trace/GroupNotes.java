package dev.rollcall.core.engine.internal.trace;

import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.engine.RoundTrace.Paired;
import dev.rollcall.core.engine.RoundTrace.Received;
import dev.rollcall.core.engine.RoundTrace.Receivers;
import dev.rollcall.core.engine.RoundTrace.Sent;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Leaders;
import dev.rollcall.core.model.Partition;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.SetUnion;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the processors that went through a round alike, and says what each such group heard and concluded. A set takes
 * memory up to its highest member, and there can be thousands of groups, so each is made only when it is read.
 */
final class GroupNotes {
    static final int LISTED_IF_ABRIDGED = 16;

    /** The most that the groups of a round list in all. Each of n processors may hear n different messages. */
    private static final long MOST_LISTED = 2_700_000;

    /** All that a trace shows of a group, apart from who is in it. Nothing is heard where no rule reads the round. */
    private record Reading(
            int value, @Nullable Heard heard, @Nullable Inference conclusion) {}

    /** The messages that some processors got, how many processors they came from, and the same in words. */
    private record Got(
            int heardOf,
            List<Received> received,
            @Nullable List<Received> likely,
            @Nullable List<Received> onlyLikely,
            String words) {}

    private record Group(int first, Supplier<ProcessorSet> members, Reading reading, Got got) {}

    private final Turn turn;
    private final ProcessorSet all;
    private final List<Sent> sent;
    private final Map<Reading, List<Supplier<ProcessorSet>>> readings = new LinkedHashMap<>();
    private boolean abridged;

    GroupNotes(Turn turn, ProcessorSet all, List<Sent> sent) {
        this.all = all;
        this.turn = turn;
        this.sent = sent;
    }

    /** In a round of chains, what was heard stands for the pairs held. */
    void heard(ProcessorSet members, int value, Heard heard, @Nullable Inference conclusion) {
        add(new Reading(value, heard, conclusion), members);
    }

    private void add(Reading reading, ProcessorSet members) {
        readings.computeIfAbsent(reading, first -> new ArrayList<>(1)).add(packed(members));
    }

    /** Takes at most four bytes for each member. */
    private static Supplier<ProcessorSet> packed(ProcessorSet set) {
        if ((long) set.size() * Integer.SIZE >= set.last()) {
            return () -> set;
        }
        int[] members = set.toArray();
        return () -> ProcessorSet.of(members);
    }

    /** Each conclusion, with those who drew it. */
    Heard conclusions() {
        Heard.Builder concluded = new Heard.Builder();
        readings.forEach((reading, parts) -> {
            Inference conclusion = reading.conclusion();
            if (conclusion != null) {
                parts.forEach(part -> concluded.add(part.get(), conclusion.message()));
            }
        });
        return concluded.build();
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
                add(unchanged, turn.groups().get(index).members());
            }
        }
        // Where no rule reads a round's own messages, a group is shown by what arrived on its links.
        boolean read = !turn.delivery().relaysChains()
                && readings.keySet().iterator().next().heard() != null;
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
        List<Received> each =
                sent.stream().map(one -> received(one.from(), one.message())).toList();
        List<Got> onLinks = read
                ? List.of()
                : kinds.stream().map(kind -> onTheLinksTo(kind.first(), each)).toList();
        List<Group> groups = new ArrayList<>();
        readings.forEach((reading, parts) -> {
            ProcessorSet alike = parts.stream().map(Supplier::get).reduce(ProcessorSet.EMPTY, ProcessorSet::union);
            for (int kind = 0; kind < kinds.size(); kind++) {
                if (kinds.get(kind).intersects(alike)) {
                    ProcessorSet members = alike.intersect(kinds.get(kind));
                    Got got = read
                            ? delivered.computeIfAbsent(Objects.requireNonNull(reading.heard()), this::in)
                            : onLinks.get(kind);
                    groups.add(new Group(members.first(), packed(members), reading, got));
                }
            }
        });
        groups.sort(Comparator.comparingInt(Group::first));
        return new AbstractList<>() {
            @Override
            public int size() {
                return groups.size();
            }

            @Override
            public Receivers get(int index) {
                return receivers(groups.get(index), leaders);
            }
        };
    }

    private Got in(Heard heard) {
        Heard likely = heard.likely();
        List<Received> received = listed(heard);
        return new Got(
                heard.heardOf().size(),
                received,
                likely == null ? null : listed(likely),
                likely == null ? null : listed(Narration.onlyLikely(heard)),
                Narration.ofReceived(heard.heardOf().size(), received) + Narration.ofLikely(heard));
    }

    private List<Received> listed(Heard heard) {
        return listed(heard.size(), index -> received(heard.senders(index), Links.text(heard.message(index))));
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
        List<Received> received = listed(byText.size(), List.copyOf(byText.values())::get);
        return new Got(heardOf.size(), received, null, null, Narration.ofReceived(heardOf.size(), received));
    }

    private <T> List<T> listed(int size, IntFunction<T> entry) {
        return IntStream.range(0, abridged ? Math.min(size, LISTED_IF_ABRIDGED) : size)
                .mapToObj(entry)
                .toList();
    }

    private static Received received(ProcessorSet from, String message) {
        return new Received(from, from.size(), message);
    }

    private Receivers receivers(Group group, @Nullable Leaders leaders) {
        Reading reading = group.reading();
        Got got = group.got();
        ProcessorSet members = group.members().get();
        Heard pairs = turn.delivery().relaysChains() ? reading.heard() : null;
        Inference conclusion = reading.conclusion();
        String facts = pairs == null ? got.words() : Narration.ofPairs(pairs);
        return new Receivers(
                members,
                reading.value(),
                got.heardOf(),
                got.received(),
                got.likely(),
                got.onlyLikely(),
                pairs == null
                        ? null
                        : listed(
                                pairs.size(),
                                index -> new Paired(pairs.message(index).value(), pairs.senders(index))),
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
