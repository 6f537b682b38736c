package dev.rollcall.service.platform.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.rollcall.support.Api;
import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.Folders;
import dev.rollcall.support.Release;
import dev.rollcall.support.TestApp;
import dev.rollcall.support.Workloads;
import dev.rollcall.upgrade.ReleasedAnswers;
import dev.rollcall.upgrade.ReleasedArchive;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The service upgrades and works through PgBouncer in transaction mode, with no setting of its own. */
class PgBouncerIT {
    private static final Path PGBOUNCER = Path.of("/usr/sbin/pgbouncer");
    private static final String SPEC = "{\"n\": 7, \"trials\": 2000, \"seed\": 3}";

    @Test
    void sessionsThatChangeWithEveryTransactionDoNoHarm() throws IOException {
        assumeTrue(Files.isExecutable(PGBOUNCER), "PgBouncer is not installed");
        Archive direct = ReleasedArchive.restore(Release.V0_1_0, Database.POSTGRESQL);
        URI server = URI.create(direct.url().substring("jdbc:".length()));
        int port = freePort();
        String url = direct.url().replace(server.getAuthority(), "127.0.0.1:" + port);
        Archive pooled = new Archive(Database.POSTGRESQL, url, List.of("--spring.datasource.url=" + url));
        Process pgbouncer = start(server, port);
        try {
            await().ignoreExceptions().until(() -> pooled.count("batch") > 0);
            try (TestApp app = TestApp.start(pooled, "--rollcall.workers=2")) {
                Api api = app.api();
                ReleasedAnswers.assertFinishedAlike(ReleasedArchive.of(Release.V0_1_0, Database.POSTGRESQL), api);
                assertThat(IntStream.range(0, 40)
                                .parallel()
                                .mapToObj(
                                        i -> api.run(SPEC).at("/result/digest").asString()))
                        .containsOnly(Workloads.undisturbedDigest(SPEC));
            }
        } finally {
            pgbouncer.destroyForcibly().onExit().join();
        }
    }

    private static Process start(URI server, int port) throws IOException {
        Path folder = Folders.temporary();
        Path settings = Files.writeString(folder.resolve("pgbouncer.ini"), """
                [databases]
                * = host=%s port=%d user=postgres password=postgres
                [pgbouncer]
                listen_addr = 127.0.0.1
                listen_port = %d
                unix_socket_dir =
                auth_type = any
                pool_mode = transaction
                default_pool_size = 4
                server_round_robin = 1
                %s
                """.formatted(
                        server.getHost(), server.getPort(), port, asRoot() ? "user = nobody" : ""));
        return new ProcessBuilder(PGBOUNCER.toString(), settings.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output.log").toFile())
                .start();
    }

    /** PgBouncer refuses to run as root. */
    private static boolean asRoot() {
        return System.getProperty("user.name").equals("root");
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
