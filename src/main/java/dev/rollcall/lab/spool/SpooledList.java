package dev.rollcall.lab.spool;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.json.JsonMapper;

/**
 * A list that only grows, and keeps its items as JSON in a {@link Spool}. Each {@code get} reads a new copy. If the
 * temporary file fails, its methods throw {@link UncheckedIOException}.
 */
public final class SpooledList<T> extends AbstractList<T> implements Closeable {
    private final Class<T> type;
    private final Spool items = new Spool();
    private final List<Long> ends = new ArrayList<>();

    /** For a type that Jackson writes and reads alike, such as a record of strings, numbers, lists and trees. */
    public SpooledList(Class<T> type) {
        this.type = type;
    }

    @Override
    public boolean add(T item) {
        try {
            items.write(JsonMapper.shared().writeValueAsBytes(item));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return ends.add(items.size());
    }

    @Override
    public T get(int index) {
        long start = index == 0 ? 0 : ends.get(index - 1);
        try {
            return JsonMapper.shared().readValue(items.read(start).readNBytes((int) (ends.get(index) - start)), type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public int size() {
        return ends.size();
    }

    @Override
    public void close() {
        try {
            items.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
