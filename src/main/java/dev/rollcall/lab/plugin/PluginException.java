package dev.rollcall.lab.plugin;

import org.jspecify.annotations.Nullable;

/** A plug-in or its folder cannot be used. The message names the file and the cause. */
public final class PluginException extends RuntimeException {
    private static final long serialVersionUID = 1;

    PluginException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
