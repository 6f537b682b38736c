package dev.rollcall.lab.terms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.lab.check.CheckRequest;
import dev.rollcall.lab.spec.SpecReader;
import dev.rollcall.lab.spec.SpecWriter;
import dev.rollcall.lab.terms.Term.Standing;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.dataformat.yaml.YAMLMapper;

class SpecTermsTest {
    private static SpecTerms experiment(String yaml) {
        return SpecTerms.of(
                SpecWriter.toJson(SpecReader.read(YAMLMapper.shared().readTree(yaml))));
    }

    private static SpecTerms check(String yaml) {
        return SpecTerms.of(JsonMapper.shared()
                .writeValueAsString(
                        CheckRequest.read(YAMLMapper.shared().readTree(yaml)).spec()));
    }

    private static List<String> words(List<Term> terms, Standing... standings) {
        return terms.stream()
                .filter(term -> List.of(standings).contains(term.standing()))
                .map(Term::words)
                .toList();
    }

    private static List<String> marks(SpecTerms... rows) {
        SweepTerms sweep = new SweepTerms();
        Stream.of(rows).forEach(sweep::add);
        return words(sweep.all(), Standing.CHOSEN, Standing.VOIDING);
    }

    @Test
    void defaultsThatFollowOtherSettingsAreDerived() {
        assertThat(marks(experiment("n: 22"))).isEmpty();
        assertThat(experiment("n: 4").at(SpecTerms.ATTACK).asString()).isEqualTo("tailored");
        assertThat(words(experiment("{n: 22, algorithm: one-third-consensus}").all(), Standing.DERIVED))
                .containsExactly("corruption.count = 7", "impersonated share below 1/3");
        assertThat(marks(experiment("{n: 7, algorithm: deterministic-conciliator, corruption: {count: 2}}")))
                .containsExactly("corruption.count = 2");
        String chains = "{n: 5, algorithm: deterministic-conciliator, %s}";
        assertThat(marks(experiment(chains.formatted("corruption: {fraction: 0.2}"))))
                .containsExactly("corruption.fraction = 0.2");
        assertThat(marks(experiment(chains.formatted("corruption: none, conciliatorRounds: 3"))))
                .containsExactly("corruption none", "conciliatorRounds = 3");
        assertThat(marks(experiment("{n: 9, participation: {type: wave, min: 2}}")))
                .containsExactly("participation wave", "participation.min = 2", "participation.period = 20");
    }

    @Test
    void whatVoidsThePromiseSaysWhy() {
        SpecTerms terms = experiment("""
                {n: 9, algorithm: one-third-consensus, corruption: {below: 1/2},
                 participation: {type: counts, online: [9, 8, 7]}}""");
        assertThat(marks(terms))
                .containsExactly(
                        "participation counts",
                        "participation.of = 9",
                        "impersonated share below 1/2",
                        "beyond its resilience of 1/3");
        assertThat(experiment("{n: 3, weaken: [no-simulation]}").all())
                .filteredOn(Term::standsOut)
                .singleElement()
                .satisfies(term -> assertThat(term.words()).isEqualTo("weakened: no-simulation"))
                .satisfies(term -> assertThat(term.effect()).contains("can equivocate"));
    }

    @Test
    void aCheckSaysWhatItCovers() {
        assertThat(words(check("everyN: true").all(), Standing.BASIC))
                .contains("every n", "every adversary and schedule");
        SpecTerms fixed = check("{algorithm: probabilistic-consensus, n: 3, impersonated: 1, leaders: vrf}");
        assertThat(words(fixed.all(), Standing.BASIC)).contains("every adversary");
        assertThat(marks(fixed)).containsExactly("fixed sets, 1 impersonated", "leaders vrf");
        assertThat(fixed.departuresInWords()).containsExactly("impersonated: 1", "leaders: vrf");
    }

    @Test
    void aSweepSharesWhatNoRowContradictsInAnyOrder() {
        SpecTerms[] rows = {
            experiment("{n: 5, algorithm: commit-adopt, participation: churn, weaken: [no-simulation]}"),
            experiment("{n: 5, leaders: vrf, participation: random}")
        };
        assertThat(marks(rows))
                .containsExactly("leaders vrf", "weakened: no-simulation in some rows")
                .containsExactlyInAnyOrderElementsOf(marks(rows[1], rows[0]));
    }

    @Test
    void aRowsParametersComeAsWordsAndNumbers() {
        List<Term> labels = check("{everyN: true, below: 1/4}")
                .variedIn(YAMLMapper.shared().readTree("{below: 1/4, n: null, leaders: null}"));
        assertThat(labels).extracting(Term::words).containsExactly("below = 1/4", "every n");
        assertThat(labels).extracting(Term::number).containsExactly(0.25, null);
        assertThat(check("n: 4").variedIn(YAMLMapper.shared().readTree("everyN: false")))
                .extracting(Term::words)
                .containsExactly("n = 4");
        assertThat(experiment("n: 4")
                        .variedIn(YAMLMapper.shared().readTree("participation.online: [" + "4, ".repeat(99) + "3]")))
                .singleElement()
                .satisfies(term -> assertThat(term.value()).matches("100 entries #\\w{12}"));
    }
}
