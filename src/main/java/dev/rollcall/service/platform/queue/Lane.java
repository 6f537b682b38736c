package dev.rollcall.service.platform.queue;

/** The two queues. Each has its own threads, so that brief work never waits for something that cannot be cut short. */
public enum Lane {
    /** For tasks that give their thread back within about a second. */
    SHORT("short_task"),
    /** For tasks of any length. */
    LONG("long_task");

    private final String table;

    Lane(String table) {
        this.table = table;
    }

    String table() {
        return table;
    }
}
