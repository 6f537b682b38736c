package dev.rollcall.core.proof.internal.round;

import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.messages.ForgeableMessages.SentLate;
import dev.rollcall.core.moves.messages.MessagePool;
import dev.rollcall.core.moves.state.BetweenRounds;
import dev.rollcall.core.moves.state.Locals;
import dev.rollcall.core.proof.internal.smt.Solver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A protocol as a check of every n reads it: numbered states, and each round unfolded over the messages that the
 * adversary can send there. Those are the round's {@code forging}, junk, what a processor sends there, and any other
 * message that its rule tells from junk. They are learnt on the way, and the search starts again when they grow.
 */
public final class UnfoldedProtocol {

    private final Spec settings;
    private final List<Integer> values;
    private final boolean offersFurther;
    private final Budget budget;
    private final Locals<?> locals;
    private final BetweenRounds<?> between;
    private final MessagePool pool;
    private final Solver solver;
    private final List<Set<Message>> sayable = new ArrayList<>();
    private final Map<Integer, UnfoldedRound> rounds = new HashMap<>();

    /** For each place that has one, a message that stands for a second kind of junk. */
    private final Map<Integer, Message> secondJunk = new HashMap<>();

    /**
     * The n of the settings is not read.
     *
     * @param offersFurther whether to offer the pool's further messages too, such as those about a value that no input has
     */
    public UnfoldedProtocol(Spec settings, List<Integer> values, boolean offersFurther, Budget budget) {
        this.offersFurther = offersFurther;
        this.settings = settings;
        this.values = values;
        this.budget = budget;
        this.locals = new Locals<>(settings.outline(), false, budget);
        this.between = new BetweenRounds<>(locals, true, budget);
        this.pool = new MessagePool(settings.outline(), values, budget);
        this.solver = new Solver(budget);
        for (int place = 0; place < places(); place++) {
            sayable.add(new LinkedHashSet<>(pool.listed(place)));
        }
    }

    public Spec settings() {
        return settings;
    }

    public List<Integer> values() {
        return values;
    }

    public Locals<?> locals() {
        return locals;
    }

    public BetweenRounds<?> between() {
        return between;
    }

    Solver solver() {
        return solver;
    }

    /** How many rounds the lead-in and a period have. */
    public int places() {
        return settings.outline().rounds().size();
    }

    /** Junk, and the messages that a processor sends in a round or that its rule may tell from junk. */
    public List<Message> sayable(int place) {
        return sayable.get(place).stream()
                .filter(message -> !message.equals(secondJunk.get(place)))
                .sorted()
                .toList();
    }

    /** Whether some rule can tell how many kinds of junk arrive, and is given two. */
    public boolean hasSecondJunk() {
        return !secondJunk.isEmpty();
    }

    public int start(int input) {
        return locals.start(input, false);
    }

    /** Each state with either coin, or as it is in a round without a toss. */
    public Successors toss(int place, StateSet states) {
        return new Successors(states.stream()
                .mapToObj(state -> StateSet.of(locals.tossed(place, state, 0), locals.tossed(place, state, 1)))
                .toList());
    }

    /** The states at the start of the next round, of processors that have reacted to this one. */
    public StateSet carried(int place, StateSet reacted) {
        return reacted.map(state -> between.carry(place, state));
    }

    /** A state as a reader sees it. */
    public String textOf(int state) {
        return locals.state(state) + (locals.hasOutput(state) ? " (has its output)" : "");
    }

    /** A round in which processors broadcast in these states. Call it inside {@link #settle}. */
    public UnfoldedRound round(int place, StateSet tossed) {
        List<Message> sent =
                tossed.stream().mapToObj(state -> locals.message(place, state)).toList();
        sent.forEach(pool::add);
        sent.forEach(message -> secondJunk.remove(place, message));
        if (sayable.get(place).addAll(sent) && forget(place)) {
            throw new SentLate();
        }
        return rounds.computeIfAbsent(place, unseen -> {
            RoundTable table = new RoundTable(settings.deliveryOf(locals.round(place)), sayable.get(place));
            locals.admit(table.alphabet().sendable());
            return new UnfoldedRound(
                    place, locals, new RoundCounts(table, settings.population().below(), ""), solver, budget.part());
        });
    }

    /** Runs a search again and again, until it ends with all the messages that matter in the states that it has met. */
    public <T> T settle(Supplier<T> search) {
        while (true) {
            try {
                T result = locals.audited(search);
                if (!widen()) {
                    return result;
                }
            } catch (SentLate late) {
                // The round that lacked a message is unfolded anew.
            }
        }
    }

    /** A built-in protocol lists all its messages. */
    private boolean widen() {
        boolean grown = false;
        for (int place = 0; place < places() && !settings.outline().isBuiltIn(); place++) {
            UnfoldedRound round = rounds.get(place);
            if (round != null && sayable.get(place).addAll(missing(place, round.rule()))) {
                grown = forget(place);
            }
        }
        return grown;
    }

    /** Those that the rule tells from junk. If there are none, one more kind of junk, where the rule could count it. */
    private List<Message> missing(int place, UnfoldedRule rule) {
        rule.named().forEach(pool::addNamed);
        // A state that has been met since may react to the message that stands for junk.
        secondJunk.computeIfPresent(
                place, (same, message) -> rule.toldFromJunk(List.of(message)).isEmpty() ? message : null);
        List<Message> candidates = candidates(place, message -> offersFurther || !pool.isFurther(message));
        List<Message> told = rule.toldFromJunk(candidates);
        // A remote value adds nothing where the rule already reacts to a nearer one that no input has.
        List<Message> missing = told.stream()
                .filter(message -> Stream.ofNullable(pool.nearerThan(message))
                        .noneMatch(nearer ->
                                told.contains(nearer) || sayable.get(place).contains(nearer)))
                .toList();
        if (!missing.isEmpty() || secondJunk.containsKey(place) || !rule.countsJunk()) {
            return missing;
        }
        Optional<Message> likeJunk =
                candidates.stream().filter(message -> !told.contains(message)).findFirst();
        likeJunk.ifPresent(message -> secondJunk.put(place, message));
        return likeJunk.stream().toList();
    }

    private List<Message> candidates(int place, Predicate<Message> test) {
        return pool.candidates().stream()
                .filter(message -> !sayable.get(place).contains(message) && test.test(message))
                .toList();
    }

    /** Whether a search that has been settled would be another one with the further messages. */
    public boolean reactsToFurther() {
        return !offersFurther
                && !settings.outline().isBuiltIn()
                && rounds.entrySet().stream()
                        .anyMatch(round -> !round.getValue()
                                .rule()
                                .toldFromJunk(candidates(round.getKey(), pool::isFurther))
                                .isEmpty());
    }

    private boolean forget(int place) {
        UnfoldedRound round = rounds.remove(place);
        if (round != null) {
            round.drop();
        }
        return round != null;
    }
}
