package dev.rollcall.core.engine.internal.network;

import dev.rollcall.core.algorithm.NoEquivocation;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.model.Send;
import dev.rollcall.core.model.SetUnion;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The adversary's claims of one round, as a matrix of bits: a row of claimers for each part of the subjects. What a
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

    /** Those who claim in one layer that a part of the subjects signed this message. */
    private record Row(Layer layer, Message message, SetUnion claimers) {}

    private record Claim(Layer layer, Send send) {}

    private final List<Layer> layers = new ArrayList<>();
    private final List<Subjects> parts;
    private final List<List<Row>> rows = new ArrayList<>();
    private final int wellBehaved;
    private final SetUnion scratch = new SetUnion();

    /** {@code subjects} has the claims of the well-behaved, and is cut further. */
    ClaimMatrix(Traffic claiming, SubjectList subjects, Network network) {
        this.wellBehaved = claiming.turn().wellBehaved().size();
        List<Claim> claims = deal(claiming);
        claims.forEach(claim -> subjects.cut(claim.send().about()));
        this.parts = subjects.parts;
        for (Subjects part : parts) {
            network.stopIfCancelled();
            int subject = part.senders.first();
            List<Row> about = new ArrayList<>(1);
            for (Claim claim : claims) {
                if (claim.send().about().contains(subject)) {
                    rowOf(claim, about).claimers().add(claim.send().from());
                }
            }
            rows.add(about);
        }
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
            Send claim = send.claims(claiming.number());
            if (claim != null) {
                claims.add(new Claim(layer, claim));
            }
            latest = send;
        }
        return claims;
    }

    /** Claims come layer by layer, so only the last rows can be of this one's. */
    @SuppressWarnings("ReferenceEquality") // A layer is its identity.
    private static Row rowOf(Claim claim, List<Row> about) {
        for (int index = about.size() - 1; index >= 0 && about.get(index).layer() == claim.layer(); index--) {
            if (about.get(index).message().equals(claim.send().message())) {
                return about.get(index);
            }
        }
        about.add(new Row(claim.layer(), claim.send().message(), new SetUnion()));
        return about.get(about.size() - 1);
    }

    /** What one receiver delivers. */
    Heard deliveredTo(int receiver) {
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
        int heardOf = wellBehaved + scratch.size();
        Heard.Builder delivered = new Heard.Builder();
        for (int index = 0; index < parts.size(); index++) {
            Message message = deliver(parts.get(index), rows.get(index), heardOf);
            if (message != null) {
                delivered.add(parts.get(index).senders, message);
            }
        }
        return delivered.build();
    }

    /** Null if no claim about these subjects arrives. */
    private @Nullable Message deliver(Subjects subjects, List<Row> about, int heardOf) {
        Message message = subjects.message;
        boolean unanimous = subjects.unanimous;
        int claimers = 0;
        for (Row row : about) {
            claimers = row.claimers().countCommon(row.layer().reaching);
            if (claimers > 0) {
                unanimous &= message == null || message.equals(row.message());
                message = row.message();
            }
        }
        if (about.size() > 1) {
            // One who claims in several rows counts once.
            scratch.clear();
            about.forEach(row -> scratch.addCommon(row.claimers(), row.layer().reaching));
            claimers = scratch.size();
        }
        return message == null
                ? null
                : NoEquivocation.deliver(message, unanimous, subjects.claimers.size() + claimers, heardOf);
    }
}
