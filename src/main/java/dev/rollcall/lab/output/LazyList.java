package dev.rollcall.lab.output;

import java.util.AbstractSequentialList;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A list that is made anew for each walk, for answers too large to hold. It is to be walked, and never indexed. */
public final class LazyList<T> extends AbstractSequentialList<T> {
    private static final int STEP = 50;

    private final int size;
    private final Supplier<Stream<T>> items;

    /** {@code load} gives the items of a few keys, in their order, and leaves out any that have gone. */
    public <K> LazyList(List<K> keys, Function<List<K>, List<T>> load) {
        this(keys.size(), () -> slices(keys).stream().flatMap(some -> load.apply(some).stream()));
    }

    private LazyList(int size, Supplier<Stream<T>> items) {
        this.size = size;
        this.items = items;
    }

    public static <T> List<T> streamed(int size, Supplier<Stream<T>> items) {
        return new LazyList<>(size, items);
    }

    /** Keys in portions that are few enough to load at once. */
    public static <K> List<List<K>> slices(List<K> keys) {
        return IntStream.iterate(0, first -> first < keys.size(), first -> first + STEP)
                .mapToObj(first -> keys.subList(first, Math.min(keys.size(), first + STEP)))
                .toList();
    }

    /** It includes items that turn out to have gone. */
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
}
