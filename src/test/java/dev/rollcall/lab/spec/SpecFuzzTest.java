package dev.rollcall.lab.spec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.lab.input.Documents;
import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.sweep.Plan;
import dev.rollcall.lab.sweep.Sweep;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Seeded mutations of good input: each gives a value that survives being written and read again, or a clean error. */
class SpecFuzzTest {
    private static final int TRIES = Integer.getInteger("rollcall.fuzz.tries", 2_000);

    private static final List<String> SPLINTERS = List.of(
            "",
            "",
            "0",
            "1",
            "2",
            "3",
            "7",
            "-1",
            "0.5",
            "1e6",
            "1e-400",
            "1e999",
            "2147483648",
            "99999999999999999999",
            "null",
            "true",
            "NaN",
            "[]",
            "{}",
            "[[]]",
            "[null]",
            "''",
            "[",
            "]",
            "{",
            "}",
            ",",
            ":",
            ": ",
            "-",
            "- ",
            "<",
            ">",
            "(",
            ")",
            "\"",
            "'",
            "\\",
            "\\u",
            "\"\\UFFFFFFFF\"",
            "\n",
            "\t",
            " ",
            "#",
            "/*",
            "&a ",
            "*a",
            "<<: ",
            "!!str ",
            "!%",
            "? ",
            "|",
            "%",
            "---\n",
            "\0",
            "é",
            "😀",
            "٣",
            ".",
            "type",
            "explicit",
            "random",
            "lambda",
            "junk",
            "n",
            "seed");

    private static final List<String> SPECS = List.of(
            """
            {"name": "a", "tags": ["b"], "algorithm": "probabilistic-conciliator", "n": 3, "trials": 2, "seed": 1,
             "inputs": {"type": "explicit", "values": [0, 0, 1]}, "participation": {"type": "explicit", "rounds": ["1-3", [1, 2, 3]]},
             "corruption": {"type": "explicit", "rounds": [[1]]}, "leaders": {"type": "explicit", "elections": [[1, 2, 3]]},
             "adversary": {"type": "scripted", "sends": [{"round": 2, "from": 1, "to": "2-3", "messages": ["<1,2,<2,1,0>>", 7]}]}}""",
            """
            n: 7
            algorithm: deterministic-conciliator
            conciliatorRounds: 3
            extraction: first-value
            inputs: {type: random, count: 3}
            participation: &a
              type: wave
              min: 2
              period: 7
              stableFrom: 3
            corruption: {type: growing, fraction: 0.3, every: 2, stayOnline: true}
            adversary: {type: omission, probability: 0.5}
            weaken:
              - no-majority
            """,
            "{n: 7, model: no-equivocation, inputs: distinct, participation: {type: churn, leave: 0.5}, corruption: {type: mobile, count: 2}, leaders: vrf}");

    @Test
    void aMessageIsReadOrRefused() {
        fuzz(
                List.of("<1,2,<3,1,propose-commit(7)>>", "adopt(2147483647)", "no-commit", "7"),
                IllegalArgumentException.class,
                text -> {
                    Message message = Message.parse(text);
                    assertThat(Message.parse(message.toString())).isEqualTo(message);
                });
    }

    @Test
    void rangesAreReadOrRefused() {
        fuzz(List.of("1-3,7", "64-65, 128-129,1", "1000"), IllegalArgumentException.class, text -> {
            ProcessorSet set = ProcessorSet.parse(text);
            assertThat(ProcessorSet.parse(set.toString())).isEqualTo(set);
        });
    }

    @Test
    void aSpecIsReadOrRefused() {
        fuzz(SPECS, InvalidInputException.class, text -> {
            ExperimentSpec spec = Specs.read(text).withWarnings(List.of());
            assertThat(Specs.read(SpecWriter.toJson(spec)).withWarnings(List.of()))
                    .isEqualTo(spec);
            assertThat(SpecReader.fromJson(SpecWriter.toJson(spec))).isEqualTo(spec);
        });
    }

    @Test
    void aBatchIsReadOrRefused() {
        String request = "{name: a, base: {trials: 3, adversary: omission, corruption: {count: 1}}, vary: {n: [3, 7],"
                + " adversary.probability: [0.5, null], inputs: [split, {type: random, count: 3}], leaders: {type: [vrf]}}}";
        fuzz(List.of(request), InvalidInputException.class, text -> {
            Plan<ExperimentSpec> batch = Sweep.read(JobKind.EXPERIMENTS, Specs.tree(text));
            Plan<ExperimentSpec> again =
                    Sweep.read(JobKind.EXPERIMENTS, Specs.tree(batch.request().toString()));
            assertThat(again.rows().get(batch.size() - 1).spec())
                    .isEqualTo(batch.rows().get(batch.size() - 1).spec());
        });
    }

    @Test
    void damagedBytesAreReadOrRefused() {
        Random random = new Random(2);
        fuzz(SPECS, InvalidInputException.class, text -> {
            byte[] bytes = (text + " ").getBytes(UTF_8);
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            assertThat(Documents.read(bytes, null).isObject()).isTrue();
        });
    }

    /** Also requires that both outcomes occur often enough for the run to mean something. */
    private static void fuzz(List<String> seeds, Class<? extends RuntimeException> clean, Consumer<String> check) {
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < TRIES; i++) {
            String text = mutated(seeds.get(i % seeds.size()), random);
            try {
                check.accept(text);
            } catch (RuntimeException | AssertionError failure) {
                if (failure.getClass() != clean || failure.getMessage().contains("Exception")) {
                    throw new AssertionError("For the input: " + text, failure);
                }
                refused++;
            }
        }
        assertThat(refused).isBetween(TRIES / 100, TRIES - TRIES / 100);
    }

    private static String mutated(String seed, Random random) {
        List<String> tokens = new ArrayList<>(List.of(seed.split("\\b|(?<=\\W)")));
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            String splinter = random.nextInt(4) == 0
                    ? tokens.get(random.nextInt(tokens.size()))
                    : SPLINTERS.get(random.nextInt(SPLINTERS.size()));
            int at = random.nextInt(tokens.size());
            tokens.set(at, random.nextInt(3) == 0 ? splinter + tokens.get(at) : splinter);
        }
        return String.join("", tokens);
    }
}
