package dev.rollcall.core.moves.round;

import dev.rollcall.core.model.Heard;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.messages.JunkProbe;
import dev.rollcall.core.moves.messages.ProbingInbox;
import dev.rollcall.core.moves.table.Multiset;
import dev.rollcall.core.moves.table.Tuple;
import dev.rollcall.core.moves.table.TupleMemo;
import dev.rollcall.core.moves.table.TupleTable;
import dev.rollcall.core.protocol.Inbox;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the adversary can make of one receiver, given the options on each link into it. It settles the links one by one,
 * and treats those as one that the rule's {@link Questions} do not tell apart.
 */
final class ReceiverReactions {
    /** Past this, what is remembered is dropped. Neighbouring moves need much the same, so little is lost. */
    private static final long MOST_REMEMBERED_BYTES = 6L << 20;

    /** The rule has asked something new, so the work that is under way rests on too few questions. */
    private static final class NewQuestion extends RuntimeException {
        private static final long serialVersionUID = 1;

        NewQuestion() {
            super(null, null, false, false);
        }
    }

    private final MoveSpace space;
    private final NumberedRule rule;
    private final Transitions transitions;
    private final Questions questions;
    private final Budget budget;
    private LinkClasses classes;
    private TupleMemo remembered;

    /** How many questions the classes were made for. */
    private int heeded;

    ReceiverReactions(MoveSpace space, NumberedRule rule, JunkProbe probe, Transitions transitions, Budget budget) {
        this.space = space;
        this.rule = rule;
        this.transitions = transitions;
        this.questions = new Questions(space.alphabet, probe);
        this.budget = budget.part();
        this.classes = new LinkClasses(questions, this.budget);
        this.remembered = new TupleMemo(this.budget);
        this.heeded = questions.size();
    }

    void forget() {
        budget.drop();
        classes = new LinkClasses(questions, budget);
        remembered = new TupleMemo(budget);
        heeded = questions.size();
    }

    /** At index q, the transition of a receiver whose leader is q. Without an election, the only one at index 0. */
    int[] byLeader(List<LinkOptions> senders, boolean elects) {
        if (budget.kept() > MOST_REMEMBERED_BYTES) {
            forget();
        }
        while (true) {
            try {
                return tryByLeader(senders, elects);
            } catch (NewQuestion asked) {
                forget();
            }
        }
    }

    private int[] tryByLeader(List<LinkOptions> senders, boolean elects) {
        budget.spend(1 + senders.size() / 4);
        Multiset all = classes.of(senders);
        if (!elects) {
            return new int[] {reach(all, null)};
        }
        int[] byLeader = new int[senders.size() + 1];
        for (int leader = 1; leader <= senders.size(); leader++) {
            LinkOptions own = senders.get(leader - 1);
            byLeader[leader] = leader > 1 && own.equals(senders.get(leader - 2))
                    ? byLeader[leader - 1]
                    : reach(all.plus(classes.of(own), -1), own);
        }
        return byLeader;
    }

    /** From the sets of classes that are open on the links of all but the leader. */
    private int reach(Multiset others, @Nullable LinkOptions leader) {
        budget.spend(1);
        return remembered.get(Tuple.of(leader == null ? -1 : leader.number).followedBy(others), () -> {
            int transition = TupleTable.ABSENT;
            for (int index = 0; index < others.distinctCount(); index++) {
                int[] open = classes.singly(others.memberAt(index));
                if (open.length > 1) {
                    Multiset rest = others.plus(others.memberAt(index), -1);
                    for (int chosen : open) {
                        transition = transitions.union(transition, reach(rest.plus(chosen, 1), leader));
                    }
                    return transition;
                }
            }
            long[] links =
                    Arrays.stream(others.members()).mapToLong(classes::example).toArray();
            if (leader == null) {
                return react(links, 0);
            }
            links = Arrays.copyOf(links, links.length + 1);
            for (long link : leader.links) {
                links[links.length - 1] = link;
                transition = transitions.union(transition, react(links, links.length));
            }
            return transition;
        });
    }

    private int react(long[] links, int leader) {
        budget.spend(4);

        ProbingInbox inbox = questions.inbox(space.alphabet.heard(links), leader);
        int transition = transitions.of(state -> rule.react(state, inbox));
        if (questions.size() > heeded) {
            throw new NewQuestion();
        }
        inbox.tryOtherJunk(this::tryOut);
        return transition;
    }

    private Object tryOut(Inbox inbox) {
        int[] states = transitions.states();
        budget.spend(2L + states.length);
        return Arrays.stream(states)
                .mapToObj(state -> rule.tryOut(state, inbox))
                .toList();
    }

    /** A view that brings a receiver from one state to the next, which {@link #byLeader} has found possible. */
    Heard viewFor(List<LinkOptions> senders, int leader, int state, int next) {
        LinkOptions[] settled = senders.toArray(LinkOptions[]::new);
        for (int sender = 0; sender < settled.length; sender++) {
            for (long link : senders.get(sender).links) {
                settled[sender] = space.options(List.of(space.alphabet.cellOn(link)));
                if (senders.get(sender).links.length == 1
                        || transitions.allows(byLeader(Arrays.asList(settled), leader > 0)[leader], state, next)) {
                    break;
                }
            }
        }
        return space.alphabet.heard(
                Arrays.stream(settled).mapToLong(options -> options.links[0]).toArray());
    }
}
