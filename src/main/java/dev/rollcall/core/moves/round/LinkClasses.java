package dev.rollcall.core.moves.round;

import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.table.IntList;
import dev.rollcall.core.moves.table.Multiset;
import dev.rollcall.core.moves.table.Numbering;
import dev.rollcall.core.moves.table.SetTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Sorts links into classes that meet the same questions, and numbers sets of such classes. */
final class LinkClasses {
    private final Questions questions;
    private final Budget budget;
    private final Numbering<BitSet> classes;
    private final SetTable sets;

    /** For the set of one class, a link of that class. */
    private final Map<Integer, Long> examples = new HashMap<>();

    private final List<int[]> singly = new ArrayList<>();

    /** By the number of some options: that of the set of their classes plus 1, or 0. */
    private int[] known = new int[0];

    LinkClasses(Questions questions, Budget budget) {
        this.questions = questions;
        this.budget = budget;
        this.classes = new Numbering<>(budget);
        this.sets = new SetTable(budget);
    }

    /** The set of classes of each sender, as a multiset. */
    Multiset of(List<LinkOptions> senders) {
        Multiset multiset = Multiset.EMPTY;
        for (int start = 0, end = 1; end <= senders.size(); end++) {
            if (end == senders.size() || !senders.get(end).equals(senders.get(start))) {
                multiset = multiset.plus(of(senders.get(start)), end - start);
                start = end;
            }
        }
        return multiset;
    }

    /** The set of the classes of these options. */
    int of(LinkOptions options) {
        if (options.number >= known.length) {
            known = Arrays.copyOf(known, 2 * options.number + 1);
        }
        if (known[options.number] == 0) {
            budget.spend(options.links.length);
            IntList members = new IntList();
            for (long link : options.links) {
                int member = classes.number(questions.metBy(link));
                examples.putIfAbsent(noted(sets.singleton(member)), link);
                members.add(member);
            }
            known[options.number] = noted(sets.number(members)) + 1;
        }
        return known[options.number] - 1;
    }

    private int noted(int set) {
        if (set == singly.size()) {
            singly.add(Arrays.stream(sets.members(set)).map(sets::singleton).toArray());
        }
        return set;
    }

    /** For each class in a set, the set of that class alone. */
    int[] singly(int set) {
        return singly.get(set);
    }

    /** A link of the only class in a set. */
    long example(int set) {
        return Objects.requireNonNull(examples.get(set));
    }
}
