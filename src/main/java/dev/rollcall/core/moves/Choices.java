package dev.rollcall.core.moves;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** The ways to pick one option for each of some places. */
public final class Choices {
    private Choices() {}

    /** Every way. */
    public static <T> Iterable<List<T>> all(List<List<T>> options) {
        return upToOrder(options, place -> false);
    }

    /** One way for each multiset over a run of places that are {@code likePrevious}, and so have the same options. */
    public static <T> Iterable<List<T>> upToOrder(List<List<T>> options, IntPredicate likePrevious) {
        return () -> new Odometer<>(options, likePrevious);
    }

    /** {@link #upToOrder}, as a stream. */
    public static <T> Stream<List<T>> stream(List<List<T>> options, IntPredicate likePrevious) {
        return StreamSupport.stream(upToOrder(options, likePrevious).spliterator(), false);
    }

    /** The subsets with at most {@code largest} members, the empty one first. */
    public static <T> List<List<T>> subsets(List<T> members, int largest) {
        List<List<T>> subsets = new ArrayList<>(List.of(List.of()));
        for (T member : members) {
            for (List<T> smaller : List.copyOf(subsets)) {
                if (smaller.size() < largest) {
                    subsets.add(
                            Stream.concat(smaller.stream(), Stream.of(member)).toList());
                }
            }
        }
        return subsets;
    }

    private static final class Odometer<T> implements Iterator<List<T>> {
        private final List<List<T>> options;
        private final IntPredicate likePrevious;
        private final int[] picks;
        private boolean done;

        Odometer(List<List<T>> options, IntPredicate likePrevious) {
            this.options = options;
            this.likePrevious = likePrevious;
            this.picks = new int[options.size()];
            this.done = options.stream().anyMatch(List::isEmpty);
        }

        @Override
        public boolean hasNext() {
            return !done;
        }

        @Override
        public List<T> next() {
            if (done) {
                throw new NoSuchElementException();
            }
            List<T> choice = new ArrayList<>(picks.length);
            for (int place = 0; place < picks.length; place++) {
                choice.add(options.get(place).get(picks[place]));
            }
            advance();
            return choice;
        }

        private void advance() {
            int place = picks.length - 1;
            while (place >= 0 && picks[place] == options.get(place).size() - 1) {
                place--;
            }
            done = place < 0;
            if (!done) {
                picks[place]++;
                for (place++; place < picks.length; place++) {
                    picks[place] = likePrevious.test(place) ? picks[place - 1] : 0;
                }
            }
        }
    }
}
