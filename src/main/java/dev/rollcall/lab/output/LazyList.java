package dev.rollcall.lab.output;

import java.util.AbstractSequentialList;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A list that loads its items a few at a time while it is walked, for answers too large to hold. */
public final class LazyList<K, T> extends AbstractSequentialList<T> {
    private static final int STEP = 50;

    private final List<K> keys;
    private final Function<List<K>, List<T>> load;

    /** {@code load} gives the items of some keys, in their order, and leaves out any that have gone. */
    public LazyList(List<K> keys, Function<List<K>, List<T>> load) {
        this.keys = keys;
        this.load = load;
    }

    /** Keys in portions that are few enough to load at once. */
    public static <K> List<List<K>> slices(List<K> keys) {
        return IntStream.iterate(0, first -> first < keys.size(), first -> first + STEP)
                .mapToObj(first -> keys.subList(first, Math.min(keys.size(), first + STEP)))
                .toList();
    }

    /** A view of a list that may be lazy itself. */
    public static <S, T> List<T> mapped(List<S> items, Function<S, T> change) {
        return streamed(items.size(), () -> items.stream().map(change));
    }

    /** A list that is made anew for each walk, and so is to be walked and never indexed. */
    public static <T> List<T> streamed(int size, Supplier<Stream<T>> items) {
        return new AbstractSequentialList<>() {
            @Override
            public int size() {
                return size;
            }

            @Override
            public Iterator<T> iterator() {
                return items.get().iterator();
            }

            @Override
            public ListIterator<T> listIterator(int index) {
                return items.get().toList().listIterator(index);
            }
        };
    }

    /** Counts the keys, so it includes items that turn out to have gone. */
    @Override
    public int size() {
        return keys.size();
    }

    @Override
    public Iterator<T> iterator() {
        return slices(keys).stream().flatMap(some -> load.apply(some).stream()).iterator();
    }

    @Override
    public ListIterator<T> listIterator(int index) {
        return load.apply(keys).listIterator(index);
    }
}
