package dev.rollcall.core.search.internal.chain;

import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.Choices;
import dev.rollcall.core.moves.Judge;
import dev.rollcall.core.moves.Scope;
import dev.rollcall.core.moves.Script;
import dev.rollcall.core.moves.messages.ForgeableMessages;
import dev.rollcall.core.moves.round.Election;
import dev.rollcall.core.moves.round.RoundMoves;
import dev.rollcall.core.moves.round.RoundStart;
import dev.rollcall.core.moves.state.BetweenRounds;
import dev.rollcall.core.moves.state.Locals;
import dev.rollcall.core.moves.state.MovesByRound;
import dev.rollcall.core.moves.state.Outcomes;
import dev.rollcall.core.moves.table.Multiset;
import dev.rollcall.core.moves.table.Tuple;
import dev.rollcall.core.moves.table.TupleMemo;
import dev.rollcall.core.program.Outline;
import dev.rollcall.core.property.Findings;
import dev.rollcall.core.protocol.Delivery;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.protocol.Round;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Explores a protocol of chains and at most one plain round, under the deterministic-conciliation assumption: one online
 * set throughout, a growing F, and fewer than N impersonated in round N. Processors are numbered in the order in which
 * they are first impersonated.
 */
public final class ChainSearch {
    private static final int BYTES_PER_EXECUTION = 4_000;
    private static final int BYTES_PER_CANDIDATES = 640;
    private static final int CHAINS = 0;
    private static final int VOTE = 1;

    private final Scope scope;
    private final Judge judge;
    private final Budget budget;
    private final ForgeableMessages forgeable;
    private final int chainRounds;
    private final Locals<?> locals;
    private final BetweenRounds<?> betweenRounds;
    private final MovesByRound rounds;
    private final Outcomes outcomes;
    private final TupleMemo arrivals;
    private final List<Supplier<Spec>> executions = new ArrayList<>();
    private boolean exploredChains;

    private ChainSearch(Scope scope, Judge judge, ForgeableMessages forgeable, Budget budget) {
        this.scope = scope;
        this.judge = judge;
        this.budget = budget;
        this.locals = new Locals<>(scope.settings().outline(), budget);
        this.chainRounds = scope.settings().length(locals.round(CHAINS));
        this.betweenRounds = new BetweenRounds<>(locals, true, budget);
        this.rounds = new MovesByRound(scope, locals, forgeable, budget);
        this.outcomes = new Outcomes(locals, number -> executions.get(number).get(), budget);
        this.arrivals = new TupleMemo(budget);
        this.forgeable = forgeable;
    }

    /** Whether a program has the shape that this search covers. */
    public static boolean covers(Outline<?> outline) {
        List<? extends Round<?>> rounds = outline.rounds();
        return outline.repetition() == Program.Repetition.NOTHING
                && rounds.get(CHAINS).delivery().relaysChains()
                && (rounds.size() == 1
                        || (rounds.size() == 2 && rounds.get(VOTE).delivery() == Delivery.PLAIN))
                && !outline.elects()
                && !outline.tosses();
    }

    public static Outcomes run(Scope scope, Judge judge, ForgeableMessages forgeable, Budget budget) {
        return forgeable.settle(judge, budget, attempt -> {
            ChainSearch search = new ChainSearch(scope, judge, forgeable, attempt);
            return search.locals.audited(search::run);
        });
    }

    private Outcomes run() {
        List<List<Attendance>> schedules = schedules();
        for (int index = 0; index < schedules.size(); index++) {
            List<Attendance> schedule = schedules.get(index);
            IntPredicate likePrevious = place -> schedule.stream()
                    .flatMap(sets -> Stream.of(sets.online(), sets.impersonated()))
                    .allMatch(set -> set.contains(place) == set.contains(place + 1));
            for (List<Integer> inputs :
                    Choices.upToOrder(Collections.nCopies(scope.n(), scope.values()), likePrevious)) {
                explore(schedule, inputs);
            }
            // The later schedules, with more impersonated, cost far more.
            budget.reach(Math.pow((index + 1.0) / schedules.size(), 3));
        }
        return outcomes;
    }

    /** Those with few impersonated come first, so that a counterexample is found among the simplest. */
    private List<List<Attendance>> schedules() {
        int length = scope.settings().periodLength();
        List<List<Attendance>> schedules = new ArrayList<>();
        for (int count = 1; count <= scope.n(); count++) {
            ProcessorSet online = ProcessorSet.range(1, count);
            List<Attendance> growing = IntStream.rangeClosed(
                            0, scope.settings().population().mostImpersonated(count))
                    .mapToObj(impersonated -> Attendance.of(online, online.lowest(impersonated)))
                    .toList();
            for (List<Attendance> schedule : Choices.upToOrder(Collections.nCopies(length, growing), round -> true)) {
                if (schedule.get(chainRounds - 1).impersonated().size() < chainRounds) {
                    schedules.add(schedule);
                }
            }
        }
        schedules.sort(Comparator.comparingInt(
                schedule -> schedule.get(length - 1).impersonated().size()));
        return schedules;
    }

    private void explore(List<Attendance> schedule, List<Integer> inputs) {
        int[] starts =
                inputs.stream().mapToInt(input -> locals.start(input, false)).toArray();
        int history = betweenRounds.opening(Multiset.of(starts).distinct(), inputs);
        List<Integer> signers = Arrays.stream(starts)
                .mapToObj(start -> betweenRounds.carry(BetweenRounds.OPENING, start))
                .toList();
        Budget scratch = budget.part();
        Set<List<Integer>> seen = new HashSet<>();
        new Relays(scope, locals, codesFor(signers), schedule.subList(0, chainRounds), signers, scratch)
                .explore((plan, open) -> {
                    for (List<Integer> reacted : Choices.all(open)) {
                        budget.spend(scope.n());
                        if (seen.add(reacted)) {
                            scratch.keep(BYTES_PER_CANDIDATES);
                            finish(schedule, history, reacted, () -> {
                                Script script = new Script(scope.settings(), inputs);
                                plan.write(script, signers, reacted);
                                return script;
                            });
                        }
                    }
                });
        scratch.drop();
    }

    /** The adversary can sign every value that a processor does. */
    private PairCodes codesFor(List<Integer> signers) {
        List<Message> signed =
                signers.stream().map(signer -> locals.message(CHAINS, signer)).toList();
        List<Integer> values = forgeable.including(CHAINS, signed, exploredChains).stream()
                .map(Message::value)
                .toList();
        exploredChains = true;
        return new PairCodes(
                scope.n(), values, scope.settings().extraction(), locals.rule(CHAINS), forgeable.probe(CHAINS));
    }

    /** Goes on from the states in which the chains have left the processors. */
    private void finish(List<Attendance> schedule, int before, List<Integer> reacted, Supplier<Script> chains) {
        int history = arrive(CHAINS, schedule.get(chainRounds - 1), before, reacted, chains);
        int[] voters = reacted.stream()
                .mapToInt(local -> betweenRounds.carry(CHAINS, local))
                .toArray();
        if (betweenRounds.endsAfter(CHAINS, Multiset.of(voters).distinct())) {
            return;
        }
        Attendance sets = schedule.get(chainRounds);
        RoundMoves moves = rounds.covering(VOTE, voters);
        RoundStart start = RoundStart.of(sets, sender -> locals.message(VOTE, voters[sender - 1]));
        for (int transition : moves.transitionsAfter(start, Election.NONE)) {
            List<List<Integer>> open = Arrays.stream(voters)
                    .mapToObj(voter -> Arrays.stream(rounds.stateSets()
                                    .members(moves.transitions().openTo(transition, voter)))
                            .boxed()
                            .toList())
                    .toList();
            for (List<Integer> next : Choices.all(open)) {
                budget.spend(scope.n());
                arrive(VOTE, sets, history, next, () -> {
                    Script script = chains.get();
                    RoundMoves.Realization realization = moves.realize(start, Election.NONE, voters, toArray(next));
                    realization.move().write(script, realization.heard());
                    return script;
                });
            }
        }
    }

    /** Examines the states after a round, once for each multiset, and gives the history. */
    private int arrive(int place, Attendance sets, int history, List<Integer> named, Supplier<Script> script) {
        // F only grows, so if it is a minority now, it always was.
        boolean conciliation = sets.impersonatedAreMinority();
        Multiset processors = Multiset.of(toArray(named));
        return arrivals.get(Tuple.of(place, history, conciliation ? 1 : 0).followedBy(processors), () -> {
            Findings findings = new Findings();
            int later = betweenRounds.examine(place, processors.distinct(), history, conciliation, findings);
            judge.record(findings, property -> script.get().spec());
            Multiset carried = processors.map(local -> betweenRounds.carry(place, local));
            if (betweenRounds.endsAfter(place, carried.distinct())) {
                budget.keep(BYTES_PER_EXECUTION);
                executions.add(() -> script.get().spec());
                outcomes.add(carried, executions.size() - 1);
            }
            return later;
        });
    }

    private static int[] toArray(List<Integer> numbers) {
        return numbers.stream().mapToInt(Integer::intValue).toArray();
    }
}
