package dev.rollcall.core.engine.internal.network;

import dev.rollcall.core.delivery.NoEquivocation;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.model.SetUnion;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The adversary's claims or relays of one round, as a matrix of bits: a row of claimers for each part of the subjects. What a
 * receiver gets is then the rows masked by those who reach it, which is counted a word at a time. That matters where
 * each receiver is a group of its own.
 *
 * <p>Masking needs a claimer to have one audience for all its claims. So the sends are dealt into layers in which it does.
 */
final class ClaimMatrix {
    /** Sends among which each sender has one audience, and those of them who reach the receiver at hand. */
    private static final class Layer {
        final List<Send> audiences = new ArrayList<>();
        final SetUnion reaching = new SetUnion();
        ProcessorSet senders = ProcessorSet.EMPTY;
    }

    /** The subjects for whom the receiver at hand delivers one message. */
    private static final class Delivered {
        final Message message;
        private final SetUnion others = new SetUnion();
        private ProcessorSet first = ProcessorSet.EMPTY;
        private boolean several;

        Delivered(Message message) {
            this.message = message;
        }

        void add(ProcessorSet subjects) {
            if (first.isEmpty()) {
                first = subjects;
            } else {
                others.add(subjects);
                several = true;
            }
        }

        /** Leaves none. A lone set is shared and not copied, since each of n receivers may hear n values. */
        ProcessorSet take() {
            ProcessorSet all = several ? others.add(first).toSet() : first;
            if (several) {
                others.clear();
            }
            first = ProcessorSet.EMPTY;
            several = false;
            return all;
        }
    }

    /** Those who claim in one layer that a part of the subjects signed one message. */
    private record Row(Layer layer, Delivered signed, SetUnion claimers) {}

    /** A part of the subjects, what the well-behaved claim that it signed if anything, and its rows. */
    private record Column(Subjects subjects, @Nullable Delivered signed, List<Row> rows) {}

    private record Claim(Layer layer, Send send, Delivered signed) {}

    private final List<Layer> layers = new ArrayList<>(4);
    private final List<Column> columns = new ArrayList<>();
    private final SortedMap<Message, Delivered> byMessage = new TreeMap<>(Message::compareTo);
    private final Delivered lambda = delivered(Message.lambda());
    private final Delivered[] inOrder;
    private final int wellBehaved;
    private final SetUnion scratch = new SetUnion();

    /** Of claims. {@code subjects} has those of the well-behaved, and is cut further. */
    ClaimMatrix(Traffic claiming, SubjectList subjects, Network network) {
        this.wellBehaved = claiming.turn().wellBehaved().size();
        addColumns(subjects, deal(claiming), network);
        this.inOrder = byMessage.values().toArray(new Delivered[0]);
    }

    /** Of relays. Each message is counted apart from all others, and so has columns of its own. */
    ClaimMatrix(Traffic relaying, Map<Message, SubjectList> subjects, Network network) {
        this.wellBehaved = relaying.turn().wellBehaved().size();
        Map<Message, List<Claim>> relays = new HashMap<>();
        for (Claim relay : deal(relaying)) {
            subjects.computeIfAbsent(relay.signed().message, first -> new SubjectList());
            relays.computeIfAbsent(relay.signed().message, first -> new ArrayList<>())
                    .add(relay);
        }
        subjects.forEach((message, named) -> addColumns(named, relays.getOrDefault(message, List.of()), network));
        this.inOrder = byMessage.values().toArray(new Delivered[0]);
    }

    private void addColumns(SubjectList subjects, List<Claim> claims, Network network) {
        claims.forEach(claim -> subjects.cut(claim.send().about()));
        for (Subjects part : subjects.parts) {
            network.stopIfCancelled();
            int subject = part.senders.first();
            List<Row> about = List.of();
            for (int index = 0; index < claims.size(); index++) {
                Claim claim = claims.get(index);
                if (claim.send().about().contains(subject)) {
                    about = about.isEmpty() ? new ArrayList<>(2) : about;
                    rowOf(claim, about).claimers().add(claim.send().from());
                }
            }
            columns.add(new Column(part, part.message == null ? null : delivered(part.message), about));
        }
    }

    private Delivered delivered(Message message) {
        return byMessage.computeIfAbsent(message, Delivered::new);
    }

    private List<Claim> deal(Traffic claiming) {
        List<Claim> claims = new ArrayList<>();
        Layer layer = null;
        Send latest = null;
        for (Send send : claiming.sends()) {
            boolean sameLinks = latest != null
                    && latest.from().equals(send.from())
                    && latest.to().equals(send.to());
            if (layer == null || (!sameLinks && layer.senders.intersects(send.from()))) {
                layer = new Layer();
                layers.add(layer);
            }
            if (!sameLinks) {
                layer.audiences.add(send);
                layer.senders = layer.senders.union(send.from());
            }
            Send claim = send.passedOn(claiming.turn().step(), claiming.number());
            if (claim != null) {
                claims.add(new Claim(layer, claim, delivered(claim.message())));
            }
            latest = send;
        }
        return claims;
    }

    /** Claims come layer by layer, so only the last rows can be of this one's. */
    @SuppressWarnings("ReferenceEquality") // A layer is its identity.
    private static Row rowOf(Claim claim, List<Row> about) {
        for (int index = about.size() - 1; index >= 0 && about.get(index).layer() == claim.layer(); index--) {
            if (about.get(index).signed().equals(claim.signed())) {
                return about.get(index);
            }
        }
        about.add(new Row(claim.layer(), claim.signed(), new SetUnion()));
        return about.get(about.size() - 1);
    }

    /** What one receiver delivers. */
    Heard deliveredTo(int receiver) {
        int heardOf = reach(receiver);
        for (int index = 0; index < columns.size(); index++) {
            deliver(columns.get(index), heardOf);
        }
        return takeDelivered();
    }

    /** Each message with the subjects for whom one receiver has a relay of it. It is likely where a majority relayed it. */
    Heard relayedTo(int receiver) {
        int heardOf = reach(receiver);
        Heard.Builder byFew = new Heard.Builder();
        for (Column column : columns) {
            Delivered signed = deliver(column, heardOf);
            if (signed != null) {
                byFew.add(column.subjects().senders, signed.message);
            }
        }
        lambda.take();
        Heard likely = takeDelivered();
        return likely.union(byFew.build()).withLikely(likely);
    }

    /** Finds who reaches this receiver in each layer, and gives how many it hears of. */
    private int reach(int receiver) {
        scratch.clear();
        for (Layer layer : layers) {
            layer.reaching.clear();
            for (Send send : layer.audiences) {
                if (send.to().contains(receiver)) {
                    layer.reaching.add(send.from());
                }
            }
            scratch.addCommon(layer.reaching, layer.reaching);
        }
        return wellBehaved + scratch.size();
    }

    private Heard takeDelivered() {
        Heard.Builder heard = new Heard.Builder(inOrder.length);
        for (Delivered delivered : inOrder) {
            heard.add(delivered.take(), delivered.message);
        }
        return heard.build();
    }

    /** Delivers nothing if no claim about these subjects arrives. Where it delivers lambda, it gives what a claim says. */
    private @Nullable Delivered deliver(Column column, int heardOf) {
        Subjects subjects = column.subjects();
        List<Row> about = column.rows();
        Delivered signed = column.signed();
        boolean unanimous = subjects.unanimous;
        int claimers = 0;
        int arrived = 0;
        for (int index = 0; index < about.size() && unanimous; index++) {
            Row row = about.get(index);
            int count = row.claimers().countCommon(row.layer().reaching);
            if (count > 0) {
                unanimous = signed == null || signed.equals(row.signed());
                signed = row.signed();
                claimers = count;
                arrived++;
            }
        }
        if (arrived > 1 && unanimous) {
            // One who claims in several rows counts once.
            scratch.clear();
            for (Row row : about) {
                scratch.addCommon(row.claimers(), row.layer().reaching);
            }
            claimers = scratch.size();
        }
        if (signed == null) {
            return null;
        }
        Message message =
                NoEquivocation.deliver(signed.message, unanimous, subjects.claimers.size() + claimers, heardOf);
        boolean failed = message.kind() == Message.Kind.LAMBDA;
        (failed ? lambda : signed).add(subjects.senders);
        return failed ? signed : null;
    }
}
