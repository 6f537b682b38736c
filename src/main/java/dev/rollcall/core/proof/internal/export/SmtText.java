package dev.rollcall.core.proof.internal.export;

import dev.rollcall.core.proof.internal.smt.Term;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** The text of an SMT-LIB 2 script, command by command. It declares each unknown before its first use in a query. */
final class SmtText {
    private static final int WIDTH = 116;

    private final StringBuilder text = new StringBuilder();
    private final Set<String> declared = new HashSet<>();

    SmtText line(String line) {
        text.append(line).append('\n');
        return this;
    }

    /** An author's text cannot end the comment, whatever characters it has. */
    SmtText comment(String words) {
        return line(("; " + inOneLine(words)).stripTrailing());
    }

    static String inOneLine(String words) {
        return words.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    }

    void beginQuery() {
        line("(push 1)");
    }

    void endQuery() {
        line("(check-sat)").line("(pop 1)");
        declared.clear();
    }

    void require(Term condition) {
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

    int length() {
        return text.length();
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
