package dev.rollcall.service.platform.startup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.lang.management.ManagementFactory;
import javax.management.JMException;
import javax.management.ObjectName;
import org.junit.jupiter.api.Test;

class QuietCompilerTest {
    @Test
    void theCompilerIsHeldBackForTheStartAndNoLonger() throws JMException {
        String before = directives();
        try (QuietCompiler unused = new QuietCompiler()) {
            await().untilAsserted(() -> assertThat(directives()).contains("Exclude:true", "-org/springframework/"));
        }
        assertThat(directives()).isEqualTo(before);
    }

    private static String directives() throws JMException {
        return (String) ManagementFactory.getPlatformMBeanServer()
                .invoke(
                        new ObjectName("com.sun.management:type=DiagnosticCommand"),
                        "compilerDirectivesPrint",
                        null,
                        null);
    }
}
