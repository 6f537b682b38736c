package dev.rollcall.core.moves.round;

import dev.rollcall.core.delivery.Cell;
import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.Choices;
import dev.rollcall.core.moves.Scope;
import dev.rollcall.core.moves.Script;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** A round that is taken by its delivery's table. A move gives each impersonated sender a stance. */
final class TableMoveSpace extends MoveSpace {
    private final List<LinkOptions> stances;

    TableMoveSpace(Scope scope, Alphabet alphabet, Budget budget) {
        super(scope, alphabet, budget);
        this.stances = alphabet.delivery().stances(alphabet.sendable()).stream()
                .map(stance -> options(stance.cells()))
                .toList();
    }

    @Override
    public Stream<Move> moves(Attendance sets, Heard broadcasts, boolean anonymous) {
        LinkOptions[] honest = new LinkOptions[scope.n()];
        Arrays.fill(honest, options(List.of(Cell.NOTHING)));
        for (int index = 0; index < broadcasts.size(); index++) {
            LinkOptions own = options(List.of(alphabet.delivery().wellBehaved(broadcasts.message(index))));
            for (int sender : broadcasts.senders(index).toArray()) {
                honest[sender - 1] = own;
            }
        }
        int[] impersonated = sets.impersonated().toArray();
        return Choices.stream(Collections.nCopies(impersonated.length, stances), place -> anonymous)
                .map(chosen -> {
                    LinkOptions[] senders = honest.clone();
                    for (int place = 0; place < impersonated.length; place++) {
                        senders[impersonated[place] - 1] = chosen.get(place);
                    }
                    return new Stances(sets, Arrays.asList(senders));
                });
    }

    private final class Stances extends Move {
        private final Attendance sets;
        private final List<LinkOptions> senders;

        Stances(Attendance sets, List<LinkOptions> senders) {
            this.sets = sets;
            this.senders = senders;
        }

        @Override
        List<List<LinkOptions>> cases() {
            return List.of(senders);
        }

        @Override
        public void write(Script script, List<Heard> heard) {
            alphabet.delivery().sendsOfEach(sets, heard).forEach(sends -> script.enter(sets, sends));
        }
    }
}
