package dev.rollcall.lab.spool;

import java.io.Closeable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.function.Uncheck;
import tools.jackson.databind.json.JsonMapper;

/**
 * A list that only grows, and keeps its items as JSON in a {@link Spool}. Each {@code get} reads a new copy. If the
 * temporary file fails, its methods throw {@link java.io.UncheckedIOException}.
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
        Uncheck.run(() -> items.write(JsonMapper.shared().writeValueAsBytes(item)));
        return ends.add(items.size());
    }

    @Override
    public T get(int index) {
        long start = index == 0 ? 0 : ends.get(index - 1);
        int length = (int) (ends.get(index) - start);
        return JsonMapper.shared().readValue(Uncheck.get(() -> items.read(start).readNBytes(length)), type);
    }

    @Override
    public int size() {
        return ends.size();
    }

    @Override
    public void close() {
        Uncheck.run(items::close);
    }
}
