package dev.rollcall.core.proof.internal.round;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The answers that a rule has had so far: a node in the tree of questions that all states of a round share. An answer
 * that contradicts the earlier ones has no branch, and one that follows from them adds no condition.
 */
public final class Answers {
    /** An answer, and the node to which it leads. */
    record Branch(boolean yes, Answers next) {}

    private final Condition.All conditions;
    private final Predicate<Condition> possible;
    private final Map<Condition, List<Branch>> questions = new HashMap<>();

    /** The root, with the test of whether any receiver can meet a condition. */
    Answers(Predicate<Condition> possible) {
        this(List.of(), possible);
    }

    private Answers(List<Condition> conditions, Predicate<Condition> possible) {
        this.conditions = new Condition.All(conditions);
        this.possible = possible;
    }

    Condition condition() {
        return conditions;
    }

    /** The branches for the question whether a condition holds. */
    List<Branch> ask(Condition question) {
        return questions.computeIfAbsent(question, unseen -> {
            Answers yes = with(question);
            Answers no = with(new Condition.Not(question));
            if (!possible.test(yes.conditions)) {
                return List.of(new Branch(false, this));
            }
            return possible.test(no.conditions)
                    ? List.of(new Branch(true, yes), new Branch(false, no))
                    : List.of(new Branch(true, this));
        });
    }

    private Answers with(Condition further) {
        return new Answers(
                Stream.concat(conditions.conditions().stream(), Stream.of(further))
                        .toList(),
                possible);
    }
}
