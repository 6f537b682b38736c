package dev.rollcall.lab.check;

import dev.rollcall.core.delivery.Extraction;
import dev.rollcall.core.engine.Spec;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.Phrases;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.schedule.LeaderOracle;
import dev.rollcall.core.search.Check;
import java.util.ArrayList;
import java.util.List;

/** Says in words which executions a check covers, apart from its n. */
final class Coverage {
    private Coverage() {}

    static String of(Check check) {
        Spec settings = check.settings();
        List<String> fields = Check.fieldsFor(check.protocol());
        List<String> parts = new ArrayList<>(List.of(Phrases.count(check.values(), "value"), sets(check, settings)));
        if (fields.contains("leaders")) {
            parts.add(
                    check.leaders() instanceof LeaderOracle.Coin coin
                            ? "elections that are good with probability " + coin.probability()
                            : "elections by vrf");
        }
        if (fields.contains("model") && !check.weaken().contains(Weakening.NO_SIMULATION)) {
            parts.add(
                    check.model() == Model.IIAB
                            ? "both IIAB rounds of each simulated round"
                            : "simulated rounds taken in the no-equivocation model");
        }
        if (settings.outline().grades()) {
            parts.add("graded rounds taken by their table"
                    + (settings.population().minority()
                            ? ""
                            : " (they allow more where the impersonated are no minority)"));
        }
        if (check.extraction() != Extraction.ALL_VALUES) {
            parts.add(check.extraction() + " extraction");
        }
        check.weaken().forEach(weakening -> parts.add("the weakening " + weakening));
        return Phrases.list(parts.subList(0, parts.size() - 1)) + ", and " + parts.get(parts.size() - 1);
    }

    private static String sets(Check check, Spec settings) {
        Integer fixed = check.impersonated();
        if (fixed != null) {
            return "everyone online and " + (fixed == 0 ? "nobody" : "the same " + fixed) + " impersonated throughout";
        }
        Share below = settings.population().below();
        String limit = below.equals(Share.ALL)
                ? "someone is well-behaved"
                : "under " + below + " of those online are impersonated";
        if (!settings.outline().relaysChains()) {
            return "any sets in which " + limit;
        }
        int rounds = settings.length(settings.outline().rounds().get(0));
        return "the deterministic-conciliation assumption for N = " + rounds + " (constant participation through round "
                + settings.periodLength() + ", a growing impersonated set with fewer than " + rounds + " in round "
                + rounds + ", and sets in which " + limit + ")";
    }
}
