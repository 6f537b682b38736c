package dev.rollcall.service.platform.storage.h2;

import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStore.TxCounter;
import org.h2.mvstore.MVStoreException;

/**
 * Forces an open file to the disk on demand, so that commits need not. It holds on to the last version that it forced,
 * as a reader would. H2 then overwrites nothing of that version, whichever of the later writes a power cut loses.
 */
final class Forces {
    private final MVStore store;
    private final Path path;
    private volatile TxCounter forced;
    private volatile boolean failed;
    private boolean ended;

    Forces(MVStore store, Path path) {
        this.store = store;
        this.path = path;
        forced = forceNewest();
        DurableChannel.deferForces(path, true);
    }

    /** Returns once every commit so far is on the disk. Those who come during one force share the next. */
    void force() {
        long wanted = store.getCurrentVersion();
        synchronized (this) {
            TxCounter before = forced;
            if (before.version < wanted) {
                if (ended) {
                    throw new IllegalStateException("The file has been closed");
                }
                forced = forceNewest();
                store.deregisterVersionUsage(before);
            }
        }
    }

    /** The newest version that is known to be on the disk. */
    long version() {
        return forced.version;
    }

    /** After a force has failed, the system may have dropped the writes, and a later one that succeeds proves nothing. */
    boolean hasFailed() {
        return failed;
    }

    /** From now on, each write forces those before it. */
    synchronized void end() {
        if (!ended) {
            ended = true;
            DurableChannel.deferForces(path, false);
            store.deregisterVersionUsage(forced);
        }
    }

    /** Forces the file whether or not anything is new, and closes it if that fails. */
    void sync() {
        try {
            store.sync();
        } catch (MVStoreException failure) {
            if (!store.isClosed()) {
                failed = true;
            }
            store.panic(failure);
        }
        if (failed || store.isClosed()) {
            throw new IllegalStateException("The file failed before it was forced");
        }
    }

    private TxCounter forceNewest() {
        AtomicReference<TxCounter> newest = new AtomicReference<>();
        // Between two commits, since H2 counts a version before it has written it.
        store.executeFilestoreOperation(() -> newest.set(store.registerVersionUsage()));
        sync();
        return Objects.requireNonNull(newest.get());
    }
}
