package dev.rollcall.core.game;

import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.engine.Strategist;
import dev.rollcall.core.model.Faults;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.Phrases;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.moves.Scope;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.schedule.Chance;
import dev.rollcall.core.schedule.Coins;
import dev.rollcall.core.schedule.Corruption;
import dev.rollcall.core.schedule.Inputs;
import dev.rollcall.core.schedule.LeaderOracle;
import dev.rollcall.core.schedule.Participation;
import dev.rollcall.core.search.Check;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The adversary that forces the largest expected latency. It solves the game of its spec before the first trial, and
 * then plays that strategy like any other adversary, under the engine's rules.
 */
public record Optimal() implements Strategist {
    /** At index v - 2, the most processors at which the built-in protocols are solved in seconds with v values. */
    private static final List<Integer> MOST_PROCESSORS = List.of(15, 6, 4, 4, 3, 2, 2);

    /** The same for a weakened model, in which unsafe states abound. */
    private static final List<Integer> MOST_PROCESSORS_IF_WEAKENED = List.of(5, 3, 2, 2, 2, 2, 2);

    @Override
    public void validate(Spec spec, Faults faults) {
        String obstacle = obstacle(spec);
        if (obstacle != null) {
            faults.add("adversary", "optimal " + obstacle);
        }
    }

    @Override
    public Spec prepare(Spec spec, BooleanSupplier cancelled) {
        Strategy strategy = Strategies.of(scopeOf(spec), cancelled);
        return spec.toBuilder()
                .inputs(spec.inputs() instanceof Inputs.Worst ? worstInputs(spec, strategy) : spec.inputs())
                .adversary(arena -> new Player(strategy))
                .build();
    }

    private static Inputs worstInputs(Spec spec, Strategy strategy) {
        ProcessorSet ones = firstInputs(spec, new Inputs.Split()).sendersOf(Message.value(1));
        List<Integer> split = IntStream.rangeClosed(1, spec.n())
                .mapToObj(processor -> ones.contains(processor) ? 1 : 0)
                .toList();
        return new Inputs.Explicit(strategy.worstInputs(split));
    }

    private static Heard firstInputs(Spec spec, Inputs inputs) {
        return inputs.assign(spec.n(), spec.timeline(1).at(1), new Chance(spec.seed(), 1, Chance.Purpose.INPUTS));
    }

    /** Why it cannot play a spec, as a predicate; null if it can. */
    private static @Nullable String obstacle(Spec spec) {
        String obstacle = obstacleToGame(spec);
        if (obstacle != null) {
            return obstacle;
        }
        if (fixedCount(spec) == null) {
            return "needs constant participation and static corruption";
        }
        int values = valuesOf(spec).size();
        int most = mostProcessors(spec, values);
        return spec.n() <= most
                ? null
                : "needs an n that can be solved: with " + Phrases.count(values, "value")
                        + (isWeakened(spec) ? " in a weakened model" : "") + " that is at most " + most + ", not "
                        + spec.n() + "; split plays any n";
    }

    /** Why a spec has no game, whatever its sets and its n, as a predicate; null if it has one. */
    static @Nullable String obstacleToGame(Spec spec) {
        String name = spec.protocol().name();
        if (spec.outline().repetition() == Program.Repetition.NOTHING) {
            return "needs a protocol that repeats until it decides, and " + name + " has a last round";
        }
        if (Check.fieldsFor(spec.protocol()).isEmpty()) {
            return "needs a protocol that can be checked, and " + name
                    + (spec.outline().repetition() == Program.Repetition.ANOTHER
                            ? " has no finite state"
                            : " has no exhaustive check");
        }

        if (spec.leaders() instanceof LeaderOracle.Explicit || spec.coins() instanceof Coins.Explicit) {
            return "needs coin or vrf leaders, and random coins";
        }
        return valuesOf(spec).size() > Scope.MOST_VALUES
                ? "needs at most " + Scope.MOST_VALUES + " different inputs"
                : null;
    }

    /** Whether the protocol runs outside what it was made for. With fixed sets, stolen keys change nothing. */
    private static boolean isWeakened(Spec spec) {
        return spec.weaken().contains(Weakening.NO_SIMULATION)
                || (spec.weaken().contains(Weakening.STOLEN_KEYS) && fixedCount(spec) == null)
                || spec.population().below().isAbove(spec.protocol().resilience());
    }

    static int mostProcessors(Spec spec, int values) {
        return (isWeakened(spec) ? MOST_PROCESSORS_IF_WEAKENED : MOST_PROCESSORS).get(Math.max(0, values - 2));
    }

    /** The f with which everyone is online and 1 to f are impersonated throughout; null if the sets are other. */
    static @Nullable Integer fixedCount(Spec spec) {
        boolean fixed = spec.participation() instanceof Participation.Constant
                && (spec.corruption() instanceof Corruption.Static || spec.corruption() instanceof Corruption.None);
        return fixed ? spec.timeline(1).at(1).impersonated().size() : null;
    }

    /** The inputs that can occur, and a second value if there is only one. Past the most that a game has, one more. */
    static List<Integer> valuesOf(Spec spec) {
        int enough = Scope.MOST_VALUES + 1;
        if (spec.inputs() instanceof Inputs.Random
                || spec.inputs() instanceof Inputs.Worst
                || spec.inputs().mostValues(spec.n()) >= enough) {
            return withSecond(
                    spec,
                    IntStream.rangeClosed(0, spec.inputs().largest(spec.n())).limit(enough));
        }
        Heard inputs = firstInputs(spec, spec.inputs());
        return withSecond(
                spec,
                IntStream.range(0, inputs.size())
                        .map(index -> inputs.message(index).value()));
    }

    private static List<Integer> withSecond(Spec spec, IntStream inputs) {
        SortedSet<Integer> values = inputs.boxed().collect(Collectors.toCollection(TreeSet::new));
        for (int value = 0; values.size() < 2 && value <= spec.protocol().largestInput(); value++) {
            values.add(value);
        }
        return List.copyOf(values);
    }

    /** The game that it plays in a spec. Specs that differ in nothing that matters to it have the same. */
    static Scope scopeOf(Spec spec) {
        Model explored = Check.defaultModel(
                spec.protocol(), spec.weaken().contains(Weakening.NO_SIMULATION) ? spec.weaken() : Set.of());
        List<Integer> values = valuesOf(spec);
        Check check = checkOf(spec, values.size(), spec.weaken(), explored);
        return new Scope(check.settings(), values, explored, check.impersonated());
    }

    /** A check with the protocol, the oracle and, if they are fixed, the sets of a spec. */
    static Check checkOf(Spec spec, int values, Set<Weakening> weaken, Model model) {
        return new Check(
                spec.protocol(),
                spec.n(),
                values,
                weaken,
                model,
                spec.extraction(),
                null,
                spec.leaders(),
                fixedCount(spec),
                spec.below());
    }
}
