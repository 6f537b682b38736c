package dev.rollcall.core.proof.internal.round;

import dev.rollcall.core.delivery.Cell;
import dev.rollcall.core.delivery.Stance;
import dev.rollcall.core.model.Lens;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.round.Alphabet;
import dev.rollcall.core.protocol.Delivery;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A delivery's table over the messages of one round. Its cells are the links of an {@link Alphabet}. The link 0
 * carries nothing.
 */
public final class RoundTable {
    /** Where a link can carry any set of messages, those sets are enumerated. */
    private static final int MOST_IN_SETS = 16;

    /** A stance, with the links that it allows and some other stance does not. */
    public record Row(String stance, List<Long> links) {}

    private final Alphabet alphabet;
    private final List<Row> rows = new ArrayList<>();
    private final Set<Long> common;
    private final List<Long> links;
    private final Map<Message, Long> ofWellBehaved = new HashMap<>();
    private final Map<List<Lens>, Map<Long, Long>> views = new HashMap<>();

    RoundTable(Delivery delivery, Collection<Message> sayable) {
        if (delivery.hasSets() && sayable.size() > MOST_IN_SETS) {
            throw new Budget.Exhausted("one round has more than " + MOST_IN_SETS + " different messages");
        }
        this.alphabet = new Alphabet(List.copyOf(sayable), delivery);
        sayable.forEach(message -> ofWellBehaved.put(message, alphabet.linkWith(delivery.wellBehaved(message))));
        for (Stance stance : delivery.stances(alphabet.sendable())) {
            rows.add(new Row(
                    quotable(stance.name().replace(' ', '.'), rows.size()),
                    stance.cells().stream().map(alphabet::linkWith).toList()));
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

    public Alphabet alphabet() {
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
            return alphabet.delivered(link);
        }
        return views.computeIfAbsent(view, unseen -> new HashMap<>()).computeIfAbsent(link, unseen -> {
            Cell cell = alphabet.cellOn(link);
            for (Lens lens : view) {
                cell = cell.through(lens);
            }
            return alphabet.delivered(alphabet.linkWith(cell));
        });
    }

    /** A link as part of an unknown's name. */
    String label(long link) {
        Cell cell = alphabet.cellOn(link);
        return label(cell.delivered()) + (alphabet.delivery().hasLikely() ? " likely " + label(cell.likely()) : "");
    }

    /** Likewise for a set of messages. */
    String label(List<Message> messages) {
        return messages.stream()
                .map(message -> quotable(message.toString(), alphabet.numberOf(message)))
                .collect(Collectors.joining(" ", "{", "}"));
    }

    /** A text that SMT-LIB cannot quote, or that could be taken for two, gives way to a number. */
    private static String quotable(String text, int number) {
        return text.matches("[\\w(),.-]+") ? text : "#" + number;
    }
}
