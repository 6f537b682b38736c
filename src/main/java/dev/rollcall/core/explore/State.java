package dev.rollcall.core.explore;

import dev.rollcall.core.algorithm.Group;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * The states of all processors, sorted, so that it stands for every renumbering of them.
 *
 * @param mustAgree whether a conciliator owes agreement here: after a good election, or under its assumption
 */
record State(List<Local> locals, boolean mustAgree) {
    State {
        Local[] sorted = locals.toArray(Local[]::new);
        Arrays.sort(sorted);
        locals = List.of(sorted);
    }

    /** An estimate of the memory that a state takes in a map. */
    int bytes() {
        return 160 + 4 * locals.size();
    }

    List<Integer> inputValues() {
        return locals.stream().map(Local::input).toList();
    }

    /** The inputs, as the checkers take them. */
    List<Group> inputs() {
        return groups(local -> Message.value(local.input()));
    }

    /** The outputs, as the checkers take them. */
    List<Group> outputs() {
        return groups(Local::message);
    }

    private List<Group> groups(Function<Local, Message> message) {
        List<Group> groups = new ArrayList<>();
        for (int processor = 1; processor <= locals.size(); processor++) {
            Local local = locals.get(processor - 1);
            groups.add(new Group(ProcessorSet.of(processor), local.input(), message.apply(local)));
        }
        return groups;
    }

    /** In how many different ways the items can be dealt to as many processors. Equal items must be neighbours. */
    static BigInteger arrangements(List<?> items) {
        BigInteger count = BigInteger.ONE;
        int run = 0;
        for (int index = 0; index < items.size(); index++) {
            run = index > 0 && items.get(index).equals(items.get(index - 1)) ? run + 1 : 1;
            count = count.multiply(BigInteger.valueOf(index + 1L)).divide(BigInteger.valueOf(run));
        }
        return count;
    }
}
