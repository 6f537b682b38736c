package dev.rollcall.lab.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.lab.run.TrialItem;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apache.commons.io.output.CountingOutputStream;
import org.apache.commons.lang3.StringUtils;

/** Tells a trace in words. A round takes about a screen at most, whatever n is: the JSON has what is left out. */
public final class TraceText {
    private static final int MAX_ENTRIES = 12;
    private static final int MAX_SET_CHARS = 40;
    private static final int MAX_LINE_CHARS = 400;
    private static final int MAX_SUMMARY_CHARS = 2000;

    private final CountingOutputStream out;
    private final TraceExcerpt excerpt;
    private int lastRound;

    private TraceText(OutputStream target, TraceExcerpt excerpt) {
        this.out = new CountingOutputStream(target);
        this.excerpt = excerpt;
    }

    public static void write(OutputStream target, TraceHead head, TraceExcerpt excerpt) {
        TraceText text = new TraceText(target, excerpt);
        text.heading(head);
        excerpt.forEachRound(text.out, text::round);
        text.ending(head.item());
    }

    private void heading(TraceHead head) {
        TrialItem item = head.item();
        String id = head.experimentId();
        line("Trial " + item.trial() + (id == null ? "" : " of experiment " + id) + ": "
                + head.settings().algorithm() + ", n = "
                + head.n());
        List<String> settings = head.settings().departuresInWords();
        if (!settings.isEmpty()) {
            line("It runs with " + String.join("; ", settings) + ".");
        }
        String broken = "it breaks " + String.join(", ", item.violations()) + ".";
        if (item.latency() == null) {
            line(
                    item.violations().isEmpty()
                            ? "It is undecided, and no property breaks."
                            : "Before all output, " + broken);
        } else {
            line("The last processor outputs in round " + item.latency() + ", and "
                    + (item.violations().isEmpty() ? "no property breaks." : broken));
        }
        head.diagnosis().causes().forEach(this::cause);
        String whySlow = head.diagnosis().whySlow();
        if (whySlow != null) {
            line(whySlow);
        }
        line("<p,r,m> is m signed by p for round r. x stands for each sender, and q for each processor it is about.");
        if (excerpt.window().processor() != null) {
            line("This is what processor " + excerpt.window().processor() + " sends, hears and concludes.");
        }
    }

    private void cause(Diagnosis.CauseView cause) {
        ViolationView broken = cause.violation();
        line("It breaks " + broken.property() + " in round " + broken.round() + ": " + broken.detail() + ".");
        cause.effects().forEach(effect -> line("  " + effect.text(), MAX_SUMMARY_CHARS));
        if (cause.effects().isEmpty()) {
            line("  No send of the adversary had a part in it.");
        }
    }

    private void round(RoundView round) {
        lastRound = round.round();
        line("");
        line("Round " + round.round() + ": " + round.task() + " " + round.instance() + ", " + round.phase() + ", "
                + round.step());
        line("  " + round.summary(), MAX_SUMMARY_CHARS);
        line("  Online: " + set(round.online()) + ". Impersonated: " + set(round.impersonated()) + ".");
        list("Sent", round.sent(), TraceText::sent);

        list("Leaders", round.leaders(), each -> each.leader() + " leads " + set(each.followers()));
        ProcessorSet tosses = round.tosses();
        if (tosses != null) {
            line("  Coins that show 1: " + set(tosses) + ".");
        }
        list(
                "Heard and concluded",
                round.groups(),
                group -> set(group.processors()) + " (holding " + group.value() + "): " + group.explanation());
        list("Outputs", round.decisions(), TraceText::output);
        list("Broken", round.violations(), broken -> broken.property() + ": " + broken.detail());
    }

    private void ending(TrialItem item) {
        Integer latency = item.latency();
        String note = excerpt.note();
        if (lastRound == 0) {
            note = "The trial ends before the first round asked for.";
        } else if (excerpt.window().endsIn(lastRound) && (latency == null || latency > lastRound)) {
            note = "For later rounds, ask with " + excerpt.option("from", lastRound + 1) + ".";
        }
        if (note != null) {
            line("");
            line(note);
        }
    }

    private <T> void list(String title, List<T> entries, Function<T, String> words) {
        if (entries.isEmpty()) {
            return;
        }
        int shown = excerpt.window().processor() == null ? Math.min(entries.size(), MAX_ENTRIES) : entries.size();
        line("  " + title);
        entries.stream().limit(shown).forEach(entry -> line("    " + words.apply(entry)));
        if (shown < entries.size()) {
            line("    ... and " + (entries.size() - shown) + " more. Ask with " + excerpt.option("processor", "P")
                    + " for all that concern P.");
        }
    }

    private static String sent(RoundView.Sent sent) {
        ProcessorSet about = sent.about();
        return set(sent.from()) + (sent.byAdversary() ? " (impersonated)" : "") + " to " + set(sent.to()) + ": "
                + sent.message() + (about == null ? "" : " about " + set(about));
    }

    private static String output(OutputView output) {
        String what = output.value() == null
                ? Objects.requireNonNullElse(output.message(), "what was delivered")
                : output.grade() == null ? output.value().toString() : output.grade() + "(" + output.value() + ")";
        return set(output.processors()) + ": " + what;
    }

    private static String set(ProcessorSet set) {
        return set.isEmpty() ? "none" : set.abridged(MAX_SET_CHARS);
    }

    private void line(String text) {
        line(text, MAX_LINE_CHARS);
    }

    /** A long line loses its middle, since an explanation ends with its conclusion. */
    private void line(String text, int maxChars) {
        try {
            out.write((StringUtils.abbreviateMiddle(text, " ... ", maxChars) + "\n").getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
