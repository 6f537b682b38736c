package dev.rollcall.lab.plugin;

import io.swagger.v3.oas.annotations.media.Schema;

/** A jar of protocols or adversaries. Two are the same if their checksums are. */
@Schema(description = "A jar of protocols or adversaries.")
public record Plugin(
        @Schema(description = "The jar's file name.") String name,

        @Schema(description = "The SHA-256 of the jar, in hexadecimal digits.")
        String checksum) {}
