package dev.rollcall.core.moves;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.moves.messages.ForgeableMessages;
import dev.rollcall.core.moves.round.Election;
import dev.rollcall.core.moves.round.MoveSpace;
import dev.rollcall.core.moves.round.RoundMoves;
import dev.rollcall.core.moves.round.RoundStart;
import dev.rollcall.core.moves.state.Locals;
import dev.rollcall.core.moves.state.MovesByRound;
import dev.rollcall.core.search.Checks;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The tour in this package's opening is true. */
class TourTest {
    @Test
    void fourMovesLeaveTwoTransitions() {
        Scope scope =
                new Scope(Checks.parse("commit-adopt 3 2").settings(), List.of(0, 1), Model.NO_EQUIVOCATION, null);
        Budget budget = new Budget(() -> false, done -> {});
        Locals<?> locals = new Locals<>(scope.settings().outline(), budget);
        int a = locals.start(0, false);
        int b = locals.start(1, false);
        ForgeableMessages forgeable = new ForgeableMessages(scope, budget);
        MovesByRound rounds = new MovesByRound(scope, locals, forgeable, budget);
        RoundStart start = RoundStart.of(
                Attendance.of(ProcessorSet.range(1, 3), ProcessorSet.of(3)), sender -> Message.value(sender - 1));

        RoundMoves moves = rounds.covering(0, new int[] {a, b});

        assertThat(forgeable.offered(0)).hasToString("[0, 1, junk]");
        assertThat(MoveSpace.of(scope, locals.round(0), forgeable.offered(0), budget)
                        .moves(start.sets(), start.broadcasts(), true))
                .hasSize(4);
        for (int state : List.of(a, b)) {
            assertThat(Arrays.stream(moves.transitionsAfter(start, Election.NONE))
                            .mapToObj(transition -> rounds.stateSets()
                                    .members(moves.transitions().openTo(transition, state)))
                            .map(open -> Arrays.stream(open)
                                    .mapToObj(next -> locals.message(1, next))
                                    .sorted()
                                    .toList()
                                    .toString()))
                    .containsExactly("[propose-commit(0), no-commit]", "[propose-commit(1), no-commit]");
        }
    }
}
