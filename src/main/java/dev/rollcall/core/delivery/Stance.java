package dev.rollcall.core.delivery;

import dev.rollcall.core.model.Message;
import java.util.AbstractList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * A row of a delivery's table. An impersonated sender takes one stance, which binds all receivers, and the adversary
 * then picks one of its cells for each receiver.
 *
 * @param name such as "backs 7", "loose" or "absent"
 * @param cells made as they are read, since there may be one for each set of messages
 */
public record Stance(String name, List<Cell> cells) {
    /** The most messages whose sets can be listed. */
    public static final int MOST_MESSAGES = Integer.SIZE - 2;

    /** One with a cell for each set of these messages. The set at index i has the messages of the bits of i. */
    public static Stance ofEachSet(String name, List<Message> messages, Function<List<Message>, Cell> cell) {
        if (messages.size() > MOST_MESSAGES) {
            throw new IllegalArgumentException("the sets of " + messages.size() + " messages are too many to list");
        }
        return new Stance(name, new AbstractList<>() {
            @Override
            public Cell get(int index) {
                return cell.apply(BitSet.valueOf(new long[] {Objects.checkIndex(index, size())}).stream()
                        .mapToObj(messages::get)
                        .toList());
            }

            @Override
            public int size() {
                return 1 << messages.size();
            }
        });
    }
}
