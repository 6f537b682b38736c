package dev.rollcall.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What all commands share: the choice between them and the service, help and hints. */
class CommandsTest {
    @Test
    void settingsAloneStartTheService() {
        assertThat(Main.areSettings()).isTrue();
        assertThat(Main.areSettings("--server.port=0", "--debug", "--rollcall.plugins=run", "-Dx=y", ""))
                .isTrue();
        assertThat(Main.areSettings("--server.port=0", "--help")).isFalse();
        assertThat(Main.areSettings("move", "--rollcall.data-dir=x")).isFalse();
        assertThat(Main.areSettings("spec.yaml")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "run", "trace", "shrink", "verify", "move"})
    void eachHasHelpAndAVersion(String command) {
        Invocation help =
                Invocation.of((command + " --help").strip().split(" ", -1)).expect(0);

        assertThat(help.out()).contains("Usage: java -jar rollcall.jar " + command);
        assertThat(help.err()).isEmpty();
        assertThat(Invocation.of((command + " --version").strip().split(" ", -1))
                        .expect(0)
                        .out())
                .matches("Rollcall .+, engine version \\d+\\R");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            rnu spec.yaml            | did you mean 'run'?
            verfiy b.json            | did you mean 'verify'?
            spec.yaml                | did you mean 'run spec.yaml'?
            --hlep                   | did you mean '--help'?
            run                      | 'FILE'
            run a.yaml b.yaml        | one file at a time
            run - --fromat=json      | did you mean '--format'?
            run - --format xml       | 'xml'
            run - --charset x    | unknown charset
            run - --threads 0        | --threads must be from 1
            run - --plugins nowhere  | nowhere does not exist
            verify - --rollcall.plugins=nowhere | nowhere does not exist
            --rollcall.plugins=p run -          | Settings go after a command
            """)
    void faultyArgumentsGetAHint(String arguments, String hint) {
        assertThat(Invocation.of(arguments.split(" ", -1)).refusal()).contains(hint);
    }

    @Test
    void moveGetsItsSettings() {
        assertThat(Invocation.of("move", "--spring.datasource.url=jdbc:postgresql://127.0.0.1:no-port/none")
                        .expect(1)
                        .out())
                .contains("Nothing was moved")
                .doesNotContain("no database to move to");
    }
}
