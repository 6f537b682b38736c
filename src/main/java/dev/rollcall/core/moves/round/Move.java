package dev.rollcall.core.moves.round;

import dev.rollcall.core.model.Heard;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.Choices;
import dev.rollcall.core.moves.Script;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The part of the adversary's choice that binds all receivers. Given it, each can be shown any view that it allows. */
public abstract class Move {
    private static final int BYTES_PER_VIEW = 640;

    Move() {}

    /** For each receiver the adversary takes one of these lists, and then one option of each sender q, at index q - 1. */
    abstract List<List<LinkOptions>> cases();

    /** Adds the rounds in which processor p hears {@code heard.get(p - 1)}, each being a view that this allows. */
    public abstract void write(Script script, List<Heard> heard);

    /** Every view, with its senders' names. */
    public List<Heard> views(Alphabet alphabet, Budget budget) {
        Set<Heard> views = new LinkedHashSet<>();
        for (List<LinkOptions> senders : cases()) {
            List<List<Long>> options = senders.stream()
                    .map(sender -> Arrays.stream(sender.links).boxed().toList())
                    .toList();
            for (List<Long> links : Choices.all(options)) {
                budget.spend(links.size());
                budget.requireRoom((long) views.size() * BYTES_PER_VIEW);
                views.add(
                        alphabet.heard(links.stream().mapToLong(Long::longValue).toArray()));
            }
        }
        return List.copyOf(views);
    }
}
