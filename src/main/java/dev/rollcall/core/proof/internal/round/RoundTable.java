package dev.rollcall.core.proof.internal.round;

import dev.rollcall.core.delivery.Cell;
import dev.rollcall.core.delivery.Stance;
import dev.rollcall.core.model.Lens;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.protocol.Delivery;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A delivery's table over the messages of one round. A {@link Cell} is written as bits and called a <i>link</i>: those
 * of its delivered messages, and above them those of its likely ones. The link 0 carries nothing.
 */
public final class RoundTable {
    /** Where a link can carry any set of messages, those sets are enumerated. */
    private static final int MOST_IN_SETS = 16;

    private static final int MOST_MESSAGES = Long.SIZE - 2;

    /** A stance, with the links that it allows and some other stance does not. */
    public record Row(String stance, List<Long> links) {}

    private final Delivery delivery;
    private final RoundAlphabet alphabet;
    private final List<Row> rows = new ArrayList<>();
    private final Set<Long> common;
    private final List<Long> links;
    private final Map<Message, Long> ofWellBehaved = new HashMap<>();
    private final Map<List<Lens>, Map<Long, Long>> views = new HashMap<>();

    RoundTable(Delivery delivery, Collection<Message> sayable) {
        int most = delivery.hasSets() ? MOST_IN_SETS : MOST_MESSAGES;
        if (sayable.size() > most) {
            throw new Budget.Exhausted("one round has more than " + most + " different messages");
        }
        this.delivery = delivery;
        this.alphabet = new RoundAlphabet(
                Stream.concat(sayable.stream(), delivery.hasLambda() ? Stream.of(Message.lambda()) : Stream.of())
                        .toList());
        sayable.forEach(message -> ofWellBehaved.put(message, link(delivery.wellBehaved(message))));
        for (Stance stance : delivery.stances(alphabet.sayable())) {
            rows.add(new Row(
                    RoundAlphabet.quotable(stance.name().replace(' ', '.'), rows.size()),
                    stance.cells().stream().map(this::link).toList()));
        }
        this.links =
                rows.stream().flatMap(row -> row.links().stream()).distinct().toList();
        this.common = new LinkedHashSet<>(links);
        rows.forEach(row -> common.retainAll(Set.copyOf(row.links())));
        rows.replaceAll(row -> new Row(
                row.stance(),
                row.links().stream().filter(link -> !common.contains(link)).toList()));
        rows.removeIf(row -> row.links().isEmpty());
    }

    public Delivery delivery() {
        return delivery;
    }

    public RoundAlphabet alphabet() {
        return alphabet;
    }

    /** The stances that bind a sender to something. A plain round has none. */
    public List<Row> rows() {
        return rows;
    }

    /** The links that every stance allows: all in a plain round, and {@code lambda} in a simulated one. */
    Set<Long> common() {
        return common;
    }

    /** Every link. */
    List<Long> links() {
        return links;
    }

    /** What everyone has from a well-behaved sender of this message. */
    long ofWellBehaved(Message message) {
        return Objects.requireNonNull(ofWellBehaved.get(message));
    }

    /** The message of a well-behaved sender from which this link comes, or null if it comes from none. */
    public @Nullable Message sentByWellBehaved(long link) {
        return ofWellBehaved.entrySet().stream()
                .filter(each -> each.getValue() == link)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }

    /** The messages that a view of the inbox has from the sender of this link. */
    long seen(List<Lens> view, long link) {
        if (view.isEmpty()) {
            return link & alphabet.all();
        }
        return views.computeIfAbsent(view, unseen -> new HashMap<>()).computeIfAbsent(link, unseen -> {
            Cell cell = cell(link);
            for (Lens lens : view) {
                cell = cell.through(lens);
            }
            return link(cell) & alphabet.all();
        });
    }

    public Cell cell(long link) {
        return new Cell(alphabet.in(link & alphabet.all()), alphabet.in(link >>> width()));
    }

    private long link(Cell cell) {
        return alphabet.those(cell.delivered()::contains) | alphabet.those(cell.likely()::contains) << width();
    }

    /** A link as part of an unknown's name. */
    String label(long link) {
        return alphabet.label(link & alphabet.all())
                + (delivery.hasLikely() ? " likely " + alphabet.label(link >>> width()) : "");
    }

    private int width() {
        return alphabet.messages().size();
    }
}
