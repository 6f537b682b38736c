package dev.rollcall.core.moves.state;

import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.table.IntList;
import dev.rollcall.core.moves.table.Multiset;
import dev.rollcall.core.moves.table.Numbering;
import dev.rollcall.core.moves.table.Tuple;
import dev.rollcall.core.moves.table.TupleTable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The pairs (every processor's input, every processor's output) that a search has reached, up to the processors' order. */
public final class Outcomes {
    /** One processor's part of an outcome. The output is null if the program has left it without one. */
    public record Ending(
            boolean impersonated, int input, @Nullable Message output) {}

    private final Locals<?> locals;
    private final IntFunction<Spec> scripts;
    private final Numbering<Ending> endings;
    private final TupleTable reached;
    private final IntList witnesses = new IntList();

    /** With the way to write out the execution that a number given to {@link #add} stands for. */
    public Outcomes(Locals<?> locals, IntFunction<Spec> scripts, Budget budget) {
        this.locals = locals;
        this.scripts = scripts;
        this.endings = new Numbering<>(budget);
        this.reached = new TupleTable(budget);
    }

    /** Adds the outcome of processors whose execution has ended. */
    public void add(Multiset ended, int execution) {
        Multiset outcome = ended.map(number -> {
            Local<?> local = locals.get(number);
            return endings.number(new Ending(local.impersonated(), local.input(), local.output()));
        });
        if (reached.number(Tuple.of(outcome)) == witnesses.size()) {
            witnesses.add(execution);
        }
    }

    /** How many there are, with the symmetry undone. A fixed F does not trade places with the others. */
    public BigInteger count() {
        BigInteger count = BigInteger.ZERO;
        for (int number = 0; number < reached.size(); number++) {
            Multiset outcome = reached.multisetFrom(number, 0);
            Multiset fixed = outcome.filter(ending -> endings.get(ending).impersonated());
            count = count.add(fixed.arrangements().multiply(outcome.minus(fixed).arrangements()));
        }
        return count;
    }

    /** Hands over each outcome, with a script that ends in it. */
    public void forEach(BiConsumer<List<Ending>, Supplier<Spec>> outcomes) {
        for (int number = 0; number < reached.size(); number++) {
            int execution = witnesses.get(number);
            outcomes.accept(
                    Arrays.stream(reached.multisetFrom(number, 0).members())
                            .mapToObj(endings::get)
                            .toList(),
                    () -> scripts.apply(execution));
        }
    }
}
