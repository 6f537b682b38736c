package dev.rollcall.service.platform.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.env.SimpleCommandLinePropertySource;
import org.springframework.core.env.StandardEnvironment;

/** What follows from each set-up. Nothing here opens a port. */
class AccessSettingsTest {
    private static AccessSettings settings(String arguments) {
        StandardEnvironment environment = new StandardEnvironment();
        environment.getPropertySources().addFirst(new SimpleCommandLinePropertySource(arguments.split(" ")));
        return new AccessSettings(environment);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            --server.address=0.0.0.0, server.address
            --server.address=::, server.address
            --server.address=, server.address
            --server.address=192.0.2.1 --rollcall.api-token=, server.address
            --server.address=127.0.0.1 --management.server.port=9000, management.server.address
            --server.address=127.0.0.1 --rollcall.api-token=é, printable ASCII
            """)
    void anUnsafeSetUpIsRefusedWithItsSetting(String arguments, String words) {
        assertThatThrownBy(() -> settings(arguments))
                .hasMessageContaining(words)
                .hasMessageNotContaining("é");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            --server.address=::1, lab.example, false
            --server.address=127.0.0.1, 192.0.2.1, false
            --server.address=127.0.0.1 --rollcall.api-token=x, lab.example, false
            --server.address=127.0.0.1 --rollcall.allowed-hosts=Lab.example:443, lab.EXAMPLE, true
            --server.address=0.0.0.0 --rollcall.api-token=x, lab.example, true
            --server.address=0.0.0.0 --rollcall.api-token=x --rollcall.allowed-hosts=a.example, lab.example, false
            --server.address=0.0.0.0 --rollcall.allow-unauthenticated=true, lab.example, false
            --server.address=0.0.0.0 --rollcall.allow-unauthenticated=true, 192.0.2.1, true
            """)
    void aHostNameIsServedOnlyWhereNoOtherSiteCouldUseIt(String arguments, String host, boolean served) {
        assertThat(settings(arguments).servesHost(host)).isEqualTo(served);
    }
}
