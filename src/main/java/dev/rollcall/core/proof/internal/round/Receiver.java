package dev.rollcall.core.proof.internal.round;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.proof.internal.round.Condition.Senders;
import dev.rollcall.core.proof.internal.smt.Term;
import dev.rollcall.core.proof.internal.smt.Terms;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The unknowns of one receiver: from how many of the impersonated it gets each cell of the delivery's table.
 *
 * <p>A plain link carries any set, but a rule counts only the senders of a few sets. If it counts those of {0} and of
 * {1}, the links {0} and {0 junk} are in the same counts, and so one unknown stands for both.
 */
public final class Receiver {
    /** The impersonated from whom it gets this link, or one that the same stances allow and that is in the same counts. */
    public record Links(long link, Term count) {}

    private final RoundCounts round;
    private final RoundTable table;
    private final List<Senders> counted;
    private final List<Links> all = new ArrayList<>();
    private final List<Links> common;
    private final List<List<Links>> ofRows = new ArrayList<>();

    /** For each link, the unknowns that stand for it. It has one in each stance that allows it. */
    private final Map<Long, List<Links>> representatives = new HashMap<>();

    private final Map<Senders, Term> senders = new HashMap<>();

    /** A receiver of which it can be asked whether it takes any of these paths. */
    public static Receiver of(RoundCounts round, String name, Collection<RulePath> paths) {
        return new Receiver(
                round,
                name,
                paths.stream()
                        .map(RulePath::answers)
                        .distinct()
                        .flatMap(answers -> answers.condition().counted()));
    }

    Receiver(RoundCounts round, String name, Stream<Senders> counted) {
        this.round = round;
        this.table = round.table();
        this.counted = counted.distinct().toList();
        this.common = unknowns(table.common(), name, "");
        table.rows().forEach(row -> ofRows.add(unknowns(row.links(), name, " from " + row.stance())));
    }

    private List<Links> unknowns(Collection<Long> links, String name, String from) {
        Map<BitSet, Links> byCounts = new LinkedHashMap<>();
        for (long link : links) {
            Links alike = byCounts.computeIfAbsent(
                    countsOf(link),
                    first -> new Links(link, Term.count(round.prefix() + name + " gets " + table.label(link) + from)));
            representatives.computeIfAbsent(link, first -> new ArrayList<>(1)).add(alike);
        }
        all.addAll(byCounts.values());
        return List.copyOf(byCounts.values());
    }

    private BitSet countsOf(long link) {
        BitSet counts = new BitSet();
        for (int index = 0; index < counted.size(); index++) {
            counts.set(index, counted.get(index).include(link, table));
        }
        return counts;
    }

    /** The unknowns of the links that every stance allows. */
    public List<Links> common() {
        return common;
    }

    /** Those of the links that the table's row at this index has. */
    public List<Links> ofRow(int row) {
        return ofRows.get(row);
    }

    /** The unknowns that stand for this link. */
    public List<Links> standingFor(long link) {
        return representatives.getOrDefault(link, List.of());
    }

    /** It has one link from each impersonated processor, and those of a stance only from the senders that take it. */
    public Term constraints() {
        List<Term> constraints = new ArrayList<>(List.of(sum(all).isEqualTo(round.impersonated())));
        for (int row = 0; row < ofRows.size(); row++) {
            constraints.add(
                    sum(ofRows.get(row)).isAtMost(round.taking(table.rows().get(row))));
        }
        return Term.and(constraints);
    }

    private static Term sum(List<Links> links) {
        return Term.sum(links.stream().map(Links::count).toList());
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
        return condition.in(those -> senders.computeIfAbsent(those, this::count));
    }

    private Term count(Senders those) {
        List<Term> counts = new ArrayList<>();
        round.sayable().stream()
                .filter(message -> those.include(table.ofWellBehaved(message), table))
                .forEach(message -> counts.add(round.wellBehaved(message)));
        all.stream().filter(links -> those.include(links.link(), table)).forEach(links -> counts.add(links.count()));
        return Term.sum(counts);
    }

    /** A leader's link is one of the links that the receiver counts, unless the leader is offline. */
    private Term isLed(long link, Leadership leadership) {
        return Term.or(List.of(
                byWellBehaved(link, leadership), byImpersonated(link, leadership), byOffline(link, leadership)));
    }

    public Term byWellBehaved(long link, Leadership leadership) {
        Message sent = table.sentByWellBehaved(link);
        if (sent == null) {
            return Terms.FALSE;
        }
        if (leadership.winner() == null) {
            return round.wellBehaved(sent).isPositive();
        }
        return sent.equals(leadership.winner()) ? Terms.TRUE : Terms.FALSE;
    }

    private Term byImpersonated(long link, Leadership leadership) {
        return leadership.rivals() ? sum(standingFor(link)).isPositive() : Terms.FALSE;
    }

    private Term byOffline(long link, Leadership leadership) {
        return link == 0 && leadership.winner() == null ? round.offline().isPositive() : Terms.FALSE;
    }
}
