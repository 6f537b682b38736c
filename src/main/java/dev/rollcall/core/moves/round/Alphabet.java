package dev.rollcall.core.moves.round;

import dev.rollcall.core.delivery.Cell;
import dev.rollcall.core.delivery.Stance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.protocol.Delivery;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The messages that can arrive in one round, numbered. What one link carries is a {@link Cell}, written as bits: one for
 * each message that is delivered and, above those, one for each that is likely.
 */
public final class Alphabet {
    private static final int MOST_MESSAGES = Long.SIZE - 2;
    private static final int BYTES_PER_OPTIONS = 160;
    private static final int BYTES_PER_CELL = 100;

    private final List<Message> sendable;
    private final List<Message> all;
    private final Delivery delivery;
    private final Budget budget;
    private final Map<List<Cell>, LinkOptions> options = new HashMap<>();

    /** With what a sender can say, each once. */
    Alphabet(List<Message> sendable, Delivery delivery, Budget budget) {
        if (sendable.size() > MOST_MESSAGES) {
            throw new Budget.Exhausted("one round has more than " + MOST_MESSAGES + " different messages");
        }
        if (delivery.hasSets()) {
            // The memory runs out long before the likely messages run out of bits.
            long cells = 1L << Math.min(sendable.size(), Stance.MOST_MESSAGES);
            budget.keep(BYTES_PER_CELL * cells);
            budget.spend(cells);
        }
        this.sendable = List.copyOf(sendable);
        this.all = delivery.hasLambda()
                ? Stream.concat(sendable.stream(), Stream.of(Message.lambda())).toList()
                : this.sendable;
        this.delivery = delivery;
        this.budget = budget;
    }

    List<Message> sendable() {
        return sendable;
    }

    public int numberOf(Message message) {
        return all.indexOf(message);
    }

    Message message(int number) {
        return all.get(number);
    }

    /** The messages that pass a test. */
    long those(Predicate<Message> test) {
        long bits = 0;
        for (int number = 0; number < all.size(); number++) {
            bits |= test.test(all.get(number)) ? 1L << number : 0;
        }
        return bits;
    }

    /** What a link carries. */
    Cell cellOn(long link) {
        return new Cell(messagesIn(delivered(link)), messagesIn(likely(link)));
    }

    long linkWith(Cell cell) {
        return those(cell.delivered()::contains) | (those(cell.likely()::contains) << all.size());
    }

    private long delivered(long link) {
        return link & ((1L << all.size()) - 1);
    }

    private long likely(long link) {
        return link >>> all.size();
    }

    private List<Message> messagesIn(long bits) {
        return BitSet.valueOf(new long[] {bits}).stream().mapToObj(all::get).toList();
    }

    /** The options of a sender that can leave a receiver with any one of these cells. */
    LinkOptions options(List<Cell> cells) {
        return options.computeIfAbsent(cells, unseen -> {
            budget.keep(BYTES_PER_OPTIONS + 8L * cells.size());
            return new LinkOptions(
                    options.size(), cells.stream().mapToLong(this::linkWith).toArray());
        });
    }

    /** What a receiver hears if its link from sender q carries {@code links[q - 1]}. */
    Heard heard(long[] links) {
        Heard heard = heard(links, this::delivered);
        return delivery.hasLikely() ? heard.withLikely(heard(links, this::likely)) : heard;
    }

    private Heard heard(long[] links, LongUnaryOperator part) {
        long[] senders = new long[all.size()];
        for (int sender = 0; sender < links.length; sender++) {
            for (long rest = part.applyAsLong(links[sender]); rest != 0; rest &= rest - 1) {
                senders[Long.numberOfTrailingZeros(rest)] |= 1L << sender;
            }
        }
        Heard.Builder heard = new Heard.Builder();
        for (int number = 0; number < senders.length; number++) {
            if (senders[number] != 0) {
                heard.add(ProcessorSet.ofWords(new long[] {senders[number]}), all.get(number));
            }
        }
        return heard.build();
    }
}
