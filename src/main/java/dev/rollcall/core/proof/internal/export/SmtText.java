package dev.rollcall.core.proof.internal.export;

import dev.rollcall.core.proof.internal.smt.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * The text of an SMT-LIB 2 script, command by command. It declares each unknown before its first use.
 *
 * <p>The script has one query, which asks whether any of its <i>cases</i> can happen. That is the one form that z3 and
 * cvc5 both take without options: cvc5 wants one for a second query, and z3 refuses the same as a command.
 */
final class SmtText {
    private static final int WIDTH = 116;

    private final Consumer<String> lines;
    private final Set<String> declared = new HashSet<>();
    private final List<Term> cases = new ArrayList<>();

    SmtText(Consumer<String> lines) {
        this.lines = lines;
    }

    SmtText line(String line) {
        lines.accept(line);
        return this;
    }

    /** An author's text cannot end the comment, whatever characters it has. */
    SmtText comment(String words) {
        return line(("; " + words.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ")).stripTrailing());
    }

    /** What is required from here on belongs to a new case. Cases may share unknowns, since one of them is enough. */
    void beginCase() {
        cases.add(Term.flag("case-" + (cases.size() + 1)));
    }

    void require(Term condition) {
        assertThat(cases.get(cases.size() - 1).implies(condition));
    }

    void query() {
        assertThat(Term.or(cases));
        line("(check-sat)");
    }

    private void assertThat(Term condition) {
        declare(condition);
        line("(assert " + broken(condition, 2) + ")");
    }

    private void declare(Term term) {
        if (term instanceof Term.Application application) {
            application.arguments().forEach(this::declare);
        } else if (term instanceof Term.Unknown unknown && declared.add(unknown.name())) {
            String name = flat(unknown);
            line(
                    unknown.isCount()
                            ? "(declare-const " + name + " Real) (assert (>= " + name + " 0))"
                            : "(declare-const " + name + " Bool)");
        }
    }

    private static String broken(Term term, int indent) {
        String flat = flat(term);
        if (indent + flat.length() <= WIDTH || !(term instanceof Term.Application application)) {
            return flat;
        }
        return application.arguments().stream()
                .map(argument -> "\n" + " ".repeat(indent) + broken(argument, indent + 2))
                .collect(Collectors.joining("", "(" + application.function(), ")"));
    }

    static String flat(Term term) {
        if (term instanceof Term.Numeral numeral) {
            return Long.toString(numeral.value());
        }
        if (term instanceof Term.Unknown unknown) {
            return unknown.name().matches("[a-z][\\w-]*") ? unknown.name() : "|" + unknown.name() + "|";
        }
        Term.Application application = (Term.Application) term;
        return application.arguments().isEmpty()
                ? application.function()
                : application.arguments().stream()
                        .map(SmtText::flat)
                        .collect(Collectors.joining(" ", "(" + application.function() + " ", ")"));
    }
}
