package dev.rollcall.core.engine.internal.trace;

import dev.rollcall.core.engine.RoundTrace.Sent;
import java.util.ArrayList;
import java.util.List;

/** Explains the words that a newcomer does not know, each in the first round of a trace that uses it. */
final class Glossary {
    private record Term(String word, String explanation) {}

    private final List<Term> unexplained = new ArrayList<>(List.of(
            new Term(
                    "conciliator",
                    "Here a conciliator is a step that tries to give all processors one value. It may fail, and it"
                            + " decides nothing."),
            new Term(
                    "lambda",
                    "Here lambda is what a processor delivers for a sender whose message it cannot be sure of: that"
                            + " sender is heard of, and votes for nothing."),
            new Term(
                    "likely",
                    "Here a likely message is weaker than a delivered one: if any processor delivers a message, it is"
                            + " the only likely one of its sender for all."),
            new Term(
                    "junk",
                    "Here junk is a message that means nothing to the protocol: its sender is heard of, which makes"
                            + " every threshold harder to reach.")));

    /** A sentence for each word that is new in a round with this summary and these sends. */
    List<String> explain(String summary, List<Sent> sent) {
        // Whatever a group hears was sent, except for the lambda of a simulated round, which the summary names.
        List<Term> used = unexplained.stream()
                .filter(term -> summary.contains(term.word())
                        || sent.stream().anyMatch(each -> each.message().contains(term.word())))
                .toList();
        unexplained.removeAll(used);
        return used.stream().map(Term::explanation).toList();
    }
}
