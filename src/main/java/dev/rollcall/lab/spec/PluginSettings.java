package dev.rollcall.lab.spec;

import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.input.InputFault;
import dev.rollcall.lab.plugin.Watchdog;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Hands the values of a spec to a plug-in's protocol or adversary, whose code may refuse them, fail or never return. */
public final class PluginSettings {
    private static final String REFUSED = " refused by ";

    private PluginSettings() {}

    /** Whether a fault is a plug-in's own objection to values that are well formed. */
    public static boolean isRefusal(InputFault fault) {
        return fault.message().startsWith(verbOf(fault.field()) + REFUSED);
    }

    /** Null if the plug-in throws, which is then a fault of the field. A loop ends the whole request. */
    static <T> @Nullable T apply(Field field, String name, Class<?> type, Supplier<@Nullable T> construction) {
        return Watchdog.<T>watchCallsOf(type, () -> {
            try {
                return construction.get();
            } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError refusal) {
                boolean inWords = refusal instanceof IllegalArgumentException && refusal.getMessage() != null;
                field.fault(verbOf(field.path()) + REFUSED + name + ": " + (inWords ? refusal.getMessage() : refusal));
                return null;
            }
        });
    }

    private static String verbOf(String path) {
        return path.endsWith(Constants.FIELD) ? "are" : "is";
    }
}
