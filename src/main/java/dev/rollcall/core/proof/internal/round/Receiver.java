package dev.rollcall.core.proof.internal.round;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.proof.internal.smt.Term;
import dev.rollcall.core.proof.internal.smt.Terms;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/**
 * The unknowns of one receiver: on how many of its links from the impersonated each set of messages arrives.
 *
 * <p>A plain link carries any set, but a rule counts only the senders of a few sets. If it counts those of {0} and of
 * {1}, the links {0} and {0 junk} are in the same counts, and so one unknown stands for both.
 */
public final class Receiver {
    private final RoundCounts round;
    private final RoundAlphabet alphabet;
    private final long[] counted;

    /** The link that stands for all that are in the same counts. */
    private final Map<BitSet, Long> representatives = new HashMap<>();

    private final Map<Long, Term> links = new LinkedHashMap<>();
    private final Map<Long, Term> senders = new HashMap<>();

    /** A receiver of which it can be asked whether it takes any of these paths. */
    public static Receiver of(RoundCounts round, String name, Collection<RulePath> paths) {
        return new Receiver(
                round,
                name,
                paths.stream()
                        .map(RulePath::answers)
                        .distinct()
                        .flatMapToLong(answers -> answers.condition().counted()));
    }

    Receiver(RoundCounts round, String name, LongStream counted) {
        this.round = round;
        this.alphabet = round.alphabet();
        // In a simulated round each message has its own backers, so no two links are alike.
        LongStream also = alphabet.simulated()
                ? alphabet.messages().stream().mapToLong(alphabet::only)
                : LongStream.of(alphabet.all());
        this.counted = LongStream.concat(counted, also).distinct().toArray();
        for (int number = 0; number < alphabet.links(); number++) {
            long link = alphabet.link(number);
            if (representatives.putIfAbsent(countsOf(link), link) == null) {
                links.put(link, Term.count(round.prefix() + name + " gets " + alphabet.label(link)));
            }
        }
    }

    private BitSet countsOf(long link) {
        BitSet counts = new BitSet();
        for (int index = 0; index < counted.length; index++) {
            counts.set(index, (counted[index] & link) != 0);
        }
        return counts;
    }

    /** The unknown of each link that stands for others. */
    public Map<Long, Term> links() {
        return links;
    }

    /** The link that stands for this one. */
    public long representativeOf(long link) {
        return representatives.getOrDefault(countsOf(link), link);
    }

    /**
     * It has one link from each impersonated processor. In a simulated round a message comes only from its backers,
     * silence only from those who back none, and {@code lambda} from anyone.
     */
    public Term constraints() {
        List<Term> all = new ArrayList<>(List.of(Term.sum(links.values()).isEqualTo(round.impersonated())));
        if (alphabet.simulated()) {
            long lambda = alphabet.only(Message.lambda());
            links.forEach((link, count) -> all.add(link == lambda ? Terms.TRUE : count.isAtMost(round.backers(link))));
        }
        return Term.and(all);
    }

    /** Whether its counts and its leader take it along one of these paths. */
    public Term takes(Collection<RulePath> paths, Leadership leadership) {
        Map<Answers, List<Term>> leaders = new LinkedHashMap<>();
        for (RulePath path : paths) {
            leaders.computeIfAbsent(path.answers(), unseen -> new ArrayList<>())
                    .add(path.leaderLink() == RulePath.NOT_ASKED ? Terms.TRUE : isLed(path.leaderLink(), leadership));
        }
        List<Term> ways = new ArrayList<>();
        leaders.forEach((answers, led) -> ways.add(meets(answers.condition()).and(Term.or(led))));
        return Term.or(ways);
    }

    Term meets(Condition condition) {
        return condition.in(messages -> senders.computeIfAbsent(messages, this::sendersOf));
    }

    private Term sendersOf(long messages) {
        List<Term> counts = new ArrayList<>();
        alphabet.sayable().stream()
                .filter(message -> (alphabet.only(message) & messages) != 0)
                .forEach(message -> counts.add(round.wellBehaved(message)));
        links.forEach((link, count) -> counts.add((link & messages) == 0 ? Terms.ZERO : count));
        return Term.sum(counts);
    }

    /** A leader's link is one of the links that the receiver counts, unless the leader is offline. */
    private Term isLed(long link, Leadership leadership) {
        return Term.or(List.of(
                byWellBehaved(link, leadership), byImpersonated(link, leadership), byOffline(link, leadership)));
    }

    public Term byWellBehaved(long link, Leadership leadership) {
        List<Message> sent = alphabet.in(link);
        if (sent.size() != 1 || sent.get(0).equals(Message.lambda())) {
            return Terms.FALSE;
        }
        if (leadership.winner() == null) {
            return round.wellBehaved(sent.get(0)).isPositive();
        }
        return sent.get(0).equals(leadership.winner()) ? Terms.TRUE : Terms.FALSE;
    }

    public Term byImpersonated(long link, Leadership leadership) {
        return leadership.rivals()
                ? links.getOrDefault(representativeOf(link), Terms.ZERO).isPositive()
                : Terms.FALSE;
    }

    private Term byOffline(long link, Leadership leadership) {
        return link == 0 && leadership.winner() == null ? round.offline().isPositive() : Terms.FALSE;
    }
}
