package dev.rollcall.core.shrink;

import dev.rollcall.core.adversary.Scripted;
import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Signed;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Takes processors or rounds out of a draft, and renumbers what is left, inside the signatures too. */
final class Renumbering {
    private Renumbering() {}

    /**
     * The draft without these processors, of which there are fewer than n.
     *
     * @param heir who takes over their part, in the rounds in which they are online; 0 for nobody
     */
    static Draft withoutProcessors(Draft draft, ProcessorSet gone, int heir) {
        int[] kept = ProcessorSet.range(1, draft.n()).minus(gone).toArray();
        int[] numbers = new int[draft.n() + 1];
        for (int index = 0; index < kept.length; index++) {
            numbers[kept[index]] = index + 1;
        }
        IntUnaryOperator number =
                processor -> processor > draft.n() ? 0 : numbers[gone.contains(processor) ? heir : processor];
        List<Scripted.Line> lines = new ArrayList<>();
        for (Scripted.Line line : draft.lines()) {
            lines.add(new Scripted.Line(
                    line.round(),
                    number.applyAsInt(line.from()),
                    map(line.to().minus(gone), number),
                    map(line.messages(), number, round -> round)));
        }
        return new Draft(
                draft.settings(),
                Arrays.stream(kept)
                        .mapToObj(processor -> draft.inputs().get(processor - 1))
                        .toList(),
                draft.rounds().stream()
                        .map(sets -> Attendance.of(map(sets.online(), number), map(sets.impersonated(), number)))
                        .toList(),
                lines,
                draft.elections().stream()
                        .map(leaders -> Arrays.stream(kept)
                                .mapToObj(processor -> Math.max(1, number.applyAsInt(leaders.get(processor - 1))))
                                .toList())
                        .toList(),
                draft.tosses().stream()
                        .map(ones -> map(ones.minus(gone), number))
                        .toList());
    }

    /** The draft without the rounds from first to last, which are not all of them. */
    static Draft withoutRounds(Draft draft, int first, int last) {
        int length = last - first + 1;
        IntUnaryOperator number = round -> round < first ? round : round > last ? round - length : 0;
        List<Scripted.Line> lines = new ArrayList<>();
        for (Scripted.Line line : draft.lines()) {
            int round = number.applyAsInt(line.round());
            if (round != 0) {
                lines.add(new Scripted.Line(
                        round, line.from(), line.to(), map(line.messages(), signer -> signer, number)));
            }
        }
        return new Draft(
                draft.settings(),
                draft.inputs(),
                without(draft.rounds(), first - 1, last),
                lines,
                without(draft.elections(), draft.electionsBy(first - 1), draft.electionsBy(last)),
                without(draft.tosses(), draft.tossesBy(first - 1), draft.tossesBy(last)));
    }

    /** The list without the entries from {@code start} to just before {@code end}. */
    static <T> List<T> without(List<T> list, int start, int end) {
        List<T> rest = new ArrayList<>(list);
        rest.subList(start, end).clear();
        return rest;
    }

    private static ProcessorSet map(ProcessorSet set, IntUnaryOperator number) {
        return ProcessorSet.of(Arrays.stream(set.toArray())
                .map(number)
                .filter(kept -> kept != 0)
                .toArray());
    }

    /** A message with a signature that is gone becomes junk, which still makes its sender heard of. */
    private static List<Message> map(List<Message> messages, IntUnaryOperator signer, IntUnaryOperator round) {
        return messages.stream().map(message -> map(message, signer, round)).toList();
    }

    private static Message map(Message message, IntUnaryOperator signers, IntUnaryOperator rounds) {
        Deque<Signed> signatures = new ArrayDeque<>();
        Message rest = message;
        for (; rest instanceof Signed signed; rest = signed.content()) {
            signatures.push(signed);
        }
        for (Signed signed : signatures) {
            int signer = signers.applyAsInt(signed.signer());
            int round = rounds.applyAsInt(signed.round());
            if (signer == 0 || round == 0) {
                return Message.junk();
            }
            rest = new Signed(signer, round, rest);
        }
        return rest;
    }
}
