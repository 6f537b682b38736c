package dev.rollcall.core.engine.internal.network;

import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.View;
import java.lang.ref.SoftReference;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The views of a round that may be too large to hold at once, as where each of thousands of receivers hears its own
 * senders of each of many values. One that the heap has no room for is worked out again when it is next read.
 */
final class Views extends AbstractList<View> {
    /** Views whose sets cannot take more bits than this are simply kept. */
    private static final long MOST_BITS_KEPT = 1L << 26;

    private final List<ProcessorSet> parts;
    private final Function<ProcessorSet, View> viewOf;
    private final List<SoftReference<@Nullable View>> known;

    private Views(List<ProcessorSet> parts, Function<ProcessorSet, View> viewOf) {
        this.parts = parts;
        this.viewOf = viewOf;
        this.known = new ArrayList<>(Collections.nCopies(parts.size(), new SoftReference<@Nullable View>(null)));
    }

    /** A view for each part of the receivers, from what any one of them hears in the round that ends with this turn. */
    static List<View> of(List<ProcessorSet> parts, IntFunction<Heard> heardBy, Turn turn, Network network) {
        Function<ProcessorSet, View> viewOf = receivers -> {
            network.stopIfCancelled();
            return new View(receivers, heardBy.apply(receivers.first()));
        };
        if ((long) parts.size() * turn.groups().size() * network.all().size() > MOST_BITS_KEPT) {
            return new Views(parts, viewOf);
        }
        List<View> views = new ArrayList<>(parts.size());
        for (int index = 0; index < parts.size(); index++) {
            views.add(viewOf.apply(parts.get(index)));
        }
        return views;
    }

    @Override
    public View get(int index) {
        View view = known.get(index).get();
        if (view == null) {
            view = viewOf.apply(parts.get(index));
            known.set(index, new SoftReference<>(view));
        }
        return view;
    }

    @Override
    public int size() {
        return parts.size();
    }
}
