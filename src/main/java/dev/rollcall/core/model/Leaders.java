package dev.rollcall.core.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;

/** The outcome of an election: the leader that each processor gets. */
public sealed interface Leaders {
    /** Processors that follow one leader, or leaders from whom they heard the same. */
    record Following(ProcessorSet followers, int leader) {}

    int leaderOf(int processor);

    /** The one leader that all get, if there is one. */
    OptionalInt common();

    /** Cuts {@code receivers}, who all heard {@code heard}, into parts that heard the same from their leaders. */
    List<Following> among(ProcessorSet receivers, Heard heard);

    /** Good: all get the same leader, and it is well-behaved. */
    default boolean areGood(ProcessorSet wellBehaved) {
        OptionalInt leader = common();
        return leader.isPresent() && wellBehaved.contains(leader.getAsInt());
    }

    /** A few leaders, each with its followers. Every processor is in exactly one following. */
    record Few(List<Following> followings) implements Leaders {
        @Override
        public int leaderOf(int processor) {
            for (Following following : followings) {
                if (following.followers().contains(processor)) {
                    return following.leader();
                }
            }
            throw new IllegalArgumentException("processor " + processor + " has no leader");
        }

        @Override
        public OptionalInt common() {
            int leader = leaderOf(1);
            for (Following following : followings) {
                if (following.leader() != leader && !following.followers().isEmpty()) {
                    return OptionalInt.empty();
                }
            }
            return OptionalInt.of(leader);
        }

        @Override
        public List<Following> among(ProcessorSet receivers, Heard heard) {
            List<Following> parts = new ArrayList<>(followings.size());
            for (Following following : followings) {
                if (following.followers().intersects(receivers)) {
                    parts.add(new Following(following.followers().intersect(receivers), following.leader()));
                }
            }
            return parts;
        }
    }

    /** A leader for each processor, in order. */
    final class Each implements Leaders {
        private final int[] leaders;

        /** Asks for the leaders of processors 1 to n, in that order. */
        public Each(int n, IntUnaryOperator leaderOf) {
            leaders = new int[n];
            Arrays.setAll(leaders, index -> leaderOf.applyAsInt(index + 1));
        }

        @Override
        public int leaderOf(int processor) {
            return leaders[processor - 1];
        }

        @Override
        public OptionalInt common() {
            for (int leader : leaders) {
                if (leader != leaders[0]) {
                    return OptionalInt.empty();
                }
            }
            return OptionalInt.of(leaders[0]);
        }

        @Override
        public List<Following> among(ProcessorSet receivers, Heard heard) {
            if (receivers.size() == 1) {
                return List.of(new Following(receivers, leaderOf(receivers.first())));
            }
            List<ProcessorSet> alike = new ArrayList<>(List.of(ProcessorSet.range(1, leaders.length)));
            for (int index = 0; index < heard.size(); index++) {
                Partition.refine(alike, heard.senders(index));
            }
            long[][] followers = new long[alike.size()][];
            for (int receiver = receivers.first(); receiver != 0; receiver = receivers.after(receiver)) {
                int part = 0;
                while (!alike.get(part).contains(leaderOf(receiver))) {
                    part++;
                }
                if (followers[part] == null) {
                    followers[part] = new long[receivers.wordCount()];
                }
                followers[part][(receiver - 1) >>> 6] |= 1L << (receiver - 1);
            }
            List<Following> parts = new ArrayList<>();
            for (int part = 0; part < followers.length; part++) {
                if (followers[part] != null) {
                    ProcessorSet members = ProcessorSet.ofWords(followers[part]);
                    parts.add(new Following(members, leaderOf(members.first())));
                }
            }
            return parts;
        }
    }
}
