package dev.rollcall.core.explore;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A move in a round whose messages count as they arrive.
 *
 * @param links for each impersonated processor, in order, the sets of messages that it can put on any one link
 * @param anonymous whether neighbours with the same options are interchangeable
 */
record DirectMove(Attendance sets, Heard broadcasts, List<List<List<Message>>> links, boolean anonymous, Budget budget)
        implements Medium.Move {

    @Override
    public List<Heard> views() {
        List<ProcessorSet> senders = Arrays.stream(sets.impersonated().toArray())
                .mapToObj(ProcessorSet::of)
                .toList();
        boolean[] likePrevious = new boolean[links.size()];
        for (int place = 1; place < links.size(); place++) {
            likePrevious[place] = anonymous && links.get(place).equals(links.get(place - 1));
        }
        List<Heard> views = new ArrayList<>();
        for (List<List<Message>> sent : Choices.upToOrder(links, place -> likePrevious[place])) {
            budget.spend(1 + senders.size());
            budget.requireRoom((long) views.size() * Medium.BYTES_PER_VIEW);
            Heard.Builder view = new Heard.Builder(broadcasts);
            for (int place = 0; place < senders.size(); place++) {
                for (Message message : sent.get(place)) {
                    view.add(senders.get(place), message);
                }
            }
            views.add(view.build());
        }
        return views;
    }

    @Override
    public void write(Script script, List<Heard> heard) {
        int round = script.enter(sets);
        for (int receiver = 1; receiver <= heard.size(); receiver++) {
            Heard forged = heard.get(receiver - 1).restrictedTo(sets.impersonated());
            for (int index = 0; index < forged.size(); index++) {
                for (int sender : forged.senders(index).toArray()) {
                    script.send(round, sender, receiver, forged.message(index));
                }
            }
        }
    }
}
