package dev.rollcall.core.protocol;

import dev.rollcall.core.delivery.Cell;
import dev.rollcall.core.delivery.Recipes;
import dev.rollcall.core.delivery.Stance;
import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Names;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.model.Step;
import dev.rollcall.core.model.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How the messages of a round get to their receivers: its IIAB rounds, its table of what a receiver can end up with, and
 * the sends that make each cell of that table happen.
 *
 * <p>Checks and attacks read the table. The engine does not: it delivers real messages, and so puts the table to the test.
 */
public enum Delivery {
    /** One IIAB round of unsigned messages. An impersonated sender can tell each receiver something else. */
    PLAIN(Recipes::direct, Step.PLAIN),
    /** One round of the no-equivocation model, simulated in two IIAB rounds. */
    SIMULATED(Recipes::simulated, Step.SIGN, Step.CLAIM),
    /** One round of the no-equivocation model itself. A spec can put it in the place of a simulated one. */
    NATIVE(Recipes::direct, Step.NATIVE),
    /** A simulated round and a round of relays, after which a receiver also has likely messages. */
    GRADED(Recipes::graded, Step.SIGN, Step.CLAIM, Step.RELAY),
    /**
     * N IIAB rounds: each processor signs its value, and then signs every chain of the round before. In the end it
     * hears each value from the origins that it is paired with. Chains have no table.
     */
    CHAINS(null, Step.CHAIN);

    @SuppressWarnings("ImmutableEnumChecker") // A reference to a method.
    private final @Nullable Function<Recipes, List<List<Send>>> recipe;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Step> steps;

    Delivery(@Nullable Function<Recipes, List<List<Send>>> recipe, Step... steps) {
        this.recipe = recipe;
        this.steps = List.of(steps);
    }

    /** Its rounds in a trial. Chains repeat their one step. */
    public List<Step> steps() {
        return steps;
    }

    /** Whether it relays chains, and so has no table and no length of its own. */
    public boolean relaysChains() {
        return recipe == null;
    }

    /** Whether its first round is followed by claims. Only then does its table rest on a theorem, which trials test. */
    public boolean hasClaims() {
        return steps.contains(Step.CLAIM);
    }

    /** Whether a sender's stance binds it to one message for all receivers, with {@code lambda} in the gaps. */
    public boolean hasLambda() {
        return this != PLAIN && this != CHAINS;
    }

    /** Whether a receiver has likely messages. */
    public boolean hasLikely() {
        return this == GRADED;
    }

    /** Whether some stance has a cell for each set of messages, so that k messages make 2^k cells. */
    public boolean hasSets() {
        return this == PLAIN || hasLikely();
    }

    /** What everyone has from a well-behaved sender of this message. */
    public Cell wellBehaved(Message message) {
        return new Cell(List.of(message), hasLikely() ? List.of(message) : List.of());
    }

    /** What everyone has if the well-behaved send this, and the impersonated send nothing. */
    public Heard undisturbed(Heard broadcasts) {
        return hasLikely() ? broadcasts.withLikely(broadcasts) : broadcasts;
    }

    /** The table: all that an impersonated sender can do with these messages, while the impersonated are a minority. */
    public List<Stance> stances(List<Message> messages) {
        if (relaysChains()) {
            throw new IllegalStateException(this + " have no table");
        }
        if (!hasLambda()) {
            return List.of(Stance.ofEachSet("any", messages, set -> new Cell(set, List.of())));
        }
        List<Message> lambda = List.of(Message.lambda());
        List<Stance> stances = new ArrayList<>(List.of(new Stance("absent", List.of(Cell.NOTHING, Cell.LAMBDA))));
        if (hasLikely()) {
            stances.add(Stance.ofEachSet("loose", messages, set -> new Cell(lambda, set)));
        }
        for (Message message : messages) {
            Cell backed = wellBehaved(message);
            stances.add(new Stance("backs " + message, List.of(backed, new Cell(lambda, backed.likely()))));
        }
        return stances;
    }

    /**
     * For each of its steps, the sends that leave the receivers with these views. All steps have the same sets.
     *
     * @param views of all processors, with the messages of the well-behaved, and each other sender in one stance
     */
    public List<List<Send>> sends(Attendance sets, List<View> views) {
        return sends(List.of(sets), views);
    }

    /** The same under the sets of each step. Someone has to be impersonated in each. */
    public List<List<Send>> sends(List<Attendance> rounds, List<View> views) {
        return Objects.requireNonNull(recipe).apply(Recipes.ofGroups(rounds, views));
    }

    /** As {@link #sends(Attendance, List)}, but sender by sender, for the view of processor p at index p - 1. */
    public List<List<Send>> sendsOfEach(Attendance sets, List<Heard> heard) {
        return Objects.requireNonNull(recipe).apply(Recipes.ofEach(sets, heard));
    }

    @Override
    public String toString() {
        return Names.of(this);
    }
}
