package dev.rollcall.core.moves.walk;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.moves.Script;
import dev.rollcall.core.moves.round.Election;
import dev.rollcall.core.moves.round.RoundMoves;
import dev.rollcall.core.moves.round.RoundStart;
import dev.rollcall.core.moves.table.Multiset;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a round again that a walk has taken, this time among named processors, and writes it into a script. */
final class Retracing {
    private final SetsAndCoins setsAndCoins;
    private final RoundMoves moves;
    private final boolean coinsMatter;
    private final NextStates nextStates;

    /** The state of processor p at index p - 1. */
    private final int[] named;

    Retracing(SetsAndCoins setsAndCoins, RoundBranches branches, NextStates nextStates, int[] named) {
        this.setsAndCoins = setsAndCoins;
        this.moves = branches.moves();
        this.coinsMatter = branches.coinsMatter();
        this.nextStates = nextStates;
        this.named = named;
    }

    /** Adds a round that leaves this multiset of states, and gives the state of each processor. */
    int[] write(Script script, Multiset wanted, boolean needsGoodElection) {
        Multiset processors = Multiset.of(named);
        // Where coins only show in messages, a set of transitions leads to the same states however it came about.
        Set<Integer> tried = new HashSet<>();
        for (SetsAndCoins.Sets sets : setsAndCoins.sets(processors)) {
            List<SetsAndCoins.Toss> unheard =
                    setsAndCoins.tosses(coinsMatter ? processors.minus(sets.wellBehaved()) : Multiset.EMPTY);
            for (SetsAndCoins.Toss toss : setsAndCoins.tosses(sets.wellBehaved())) {
                Multiset broadcasts = setsAndCoins.broadcasts(toss.tossed(), moves.alphabet());
                List<Election> elections = moves.elections(broadcasts, sets.impersonated());
                int[] choices = moves.choices(broadcasts, sets.impersonated());
                for (int index = 0; index < choices.length; index++) {
                    if ((needsGoodElection && !elections.get(index).isGood())
                            || !(coinsMatter || tried.add(choices[index]))) {
                        continue;
                    }
                    for (SetsAndCoins.Toss rest : unheard) {
                        Attendance attendance = name(sets);
                        ProcessorSet ones = pick(toss.ones(), attendance.wellBehaved())
                                .union(pick(rest.ones(), all().minus(attendance.wellBehaved())));
                        int[] next = tryToWrite(script, attendance, ones, elections.get(index), wanted);
                        if (next != null) {
                            return next;
                        }
                    }
                }
            }
        }
        throw new IllegalStateException("no round does what one did before: a rule is not pure");
    }

    private int @Nullable [] tryToWrite(
            Script script, Attendance sets, ProcessorSet ones, Election election, Multiset wanted) {
        setsAndCoins.budget().spend(10L * named.length);
        int[] tossed = new int[named.length];
        Arrays.setAll(
                tossed,
                index -> setsAndCoins
                        .locals()
                        .tossed(setsAndCoins.place(), named[index], ones.contains(index + 1) ? 1 : 0));
        RoundStart start =
                RoundStart.of(sets, sender -> setsAndCoins.locals().message(setsAndCoins.place(), tossed[sender - 1]));
        for (int transition : moves.transitionsAfter(start, election)) {
            int[] next = nextStates.match(
                    Arrays.stream(tossed)
                            .map(state -> moves.transitions().openTo(transition, state))
                            .toArray(),
                    wanted);
            if (next != null) {
                RoundMoves.Realization realization = moves.realize(start, election, tossed, next);
                realization.move().write(script, realization.heard());
                if (!election.equals(Election.NONE)) {
                    script.elect(realization.leaders());
                }
                if (setsAndCoins.tosses()) {
                    script.toss(ones);
                }
                return next;
            }
        }
        return null;
    }

    private ProcessorSet all() {
        return ProcessorSet.range(1, named.length);
    }

    private Attendance name(SetsAndCoins.Sets sets) {
        ProcessorSet wellBehaved = pick(sets.wellBehaved(), all());
        ProcessorSet impersonated = all().minus(wellBehaved).lowest(sets.impersonated());
        return Attendance.of(wellBehaved.union(impersonated), impersonated);
    }

    /** The lowest-numbered of some processors that are in this multiset of states. */
    private ProcessorSet pick(Multiset states, ProcessorSet among) {
        return ProcessorSet.of(states.distinct().stream()
                .flatMapToInt(state -> Arrays.stream(among.toArray())
                        .filter(processor -> named[processor - 1] == state)
                        .limit(states.countOf(state)))
                .toArray());
    }
}
