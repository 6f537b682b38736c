package dev.rollcall.core.engine;

import dev.rollcall.core.model.Group;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.program.Guard;
import dev.rollcall.core.protocol.State;
import dev.rollcall.core.protocol.Subroutine;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The processors of a trial, with those in equal states as one set. As a list, it is those states in order of appearance. */
final class Cohorts<S extends State> extends AbstractList<S> implements RandomAccess {
    private static final int MOST_WITHOUT_INDEX = 16;

    /** Once the sets take this many words, a further one with few members is kept as a list of them. */
    private static final int MOST_WORDS = 1 << 20;

    /** A state, then its members as a set or a list, and so on: one array is half the cost of two. */
    private Object[] entries = new Object[4];

    private int size;
    private int words;
    private @Nullable Map<S, Integer> index;

    /** What came of these cohorts before; null unless {@link RoundCache} keeps them. */
    RoundCache.@Nullable History<S> history;

    /** Adds processors to those in the same state, if there are any. */
    void join(ProcessorSet members, S state) {
        int place = placeOf(state);
        if (place >= 0) {
            entries[2 * place + 1] = entries[2 * place + 1] instanceof int[] few && isSparse(few.length, members)
                    ? IntStream.concat(Arrays.stream(few), Arrays.stream(members.toArray()))
                            .toArray()
                    : members(place).union(members);
            return;
        }
        if (2 * size == entries.length) {
            entries = Arrays.copyOf(entries, 4 * size);
        }
        entries[2 * size] = state;
        boolean listed = words > MOST_WORDS && isSparse(0, members);
        entries[2 * size + 1] = listed ? members.toArray() : members;
        words += listed ? 0 : members.wordCount();
        size++;
    }

    /**
     * Whether a list of these members and some others is no larger than their set. With v inputs and leaders of v values,
     * the rule of one round makes v^2 cohorts, whose sets would each take n bits.
     */
    private static boolean isSparse(int others, ProcessorSet members) {
        return others + members.size() <= 2 * members.wordCount();
    }

    private int placeOf(S state) {
        if (size <= MOST_WITHOUT_INDEX) {
            for (int place = 0; place < size; place++) {
                if (state.equals(entries[2 * place])) {
                    return place;
                }
            }
            return -1;
        }
        if (index == null) {
            index = new HashMap<>();
        }
        while (index.size() < size) {
            index.put(get(index.size()), index.size());
        }
        return index.getOrDefault(state, -1);
    }

    @Override
    @SuppressWarnings("unchecked") // Only join writes, and it puts an S here.
    public S get(int place) {
        return (S) entries[2 * Objects.checkIndex(place, size)];
    }

    ProcessorSet members(int place) {
        Object members = entries[2 * place + 1];
        return members instanceof ProcessorSet set ? set : ProcessorSet.of((int[]) members);
    }

    @Override
    public int size() {
        return size;
    }

    Set<S> states() {
        return Collections.unmodifiableSet(new LinkedHashSet<>(this));
    }

    /** These states with their members, as a key that compares by contents. */
    Object contents() {
        return new Contents(this);
    }

    private record Contents(Cohorts<?> cohorts) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Contents contents && Arrays.equals(cohorts.entries, contents.cohorts.entries);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(cohorts.entries);
        }
    }

    Cohorts<S> changed(UnaryOperator<S> next) {
        Cohorts<S> changed = new Cohorts<>();
        for (int place = 0; place < size; place++) {
            changed.join(members(place), next.apply(get(place)));
        }
        return changed;
    }

    /** Each cohort with a message. A group is made when it is read, since many rounds read none. */
    List<Group> groups(Function<S, Message> message) {
        return new AbstractList<>() {
            @Override
            public Group get(int place) {
                S state = Cohorts.this.get(place);
                return new Group(members(place), state.input(), message.apply(state));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    /** Each cohort with its output from a subroutine. */
    List<Group> leaving(Subroutine<S> subroutine, Guard<S> guard) {
        List<Group> groups = groups(state -> guard.leave(subroutine, state));
        return words > MOST_WORDS ? groups : new ArrayList<>(groups);
    }

    /** The value that all hold, if they hold the same. */
    OptionalInt commonValue() {
        int value = get(0).value();
        for (int place = 1; place < size; place++) {
            if (get(place).value() != value) {
                return OptionalInt.empty();
            }
        }
        return OptionalInt.of(value);
    }
}
