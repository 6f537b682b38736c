package dev.rollcall.lab.output;

import java.util.AbstractSequentialList;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.function.Function;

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

    /** A view of a list that may be lazy itself, and so is walked and never indexed. */
    public static <S, T> List<T> mapped(List<S> items, Function<S, T> change) {
        return new AbstractSequentialList<>() {
            @Override
            public int size() {
                return items.size();
            }

            @Override
            public Iterator<T> iterator() {
                return items.stream().map(change).iterator();
            }

            @Override
            public ListIterator<T> listIterator(int index) {
                return items.stream().map(change).toList().listIterator(index);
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
        return new Iterator<>() {
            private int loadedKeys;
            private Iterator<T> loaded = List.<T>of().iterator();

            @Override
            public boolean hasNext() {
                while (!loaded.hasNext() && loadedKeys < keys.size()) {
                    int end = Math.min(keys.size(), loadedKeys + STEP);
                    loaded = load.apply(keys.subList(loadedKeys, end)).iterator();
                    loadedKeys = end;
                }
                return loaded.hasNext();
            }

            @Override
            public T next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return loaded.next();
            }
        };
    }

    @Override
    public ListIterator<T> listIterator(int index) {
        return load.apply(keys).listIterator(index);
    }
}
