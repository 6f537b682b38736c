package dev.rollcall.service.platform.output;

import dev.rollcall.lab.output.Format;
import io.swagger.v3.oas.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;

/** The query parameters that choose the form of a table. */
public record FormatQuery(
        @Parameter(description = Format.DESCRIPTION) @Nullable
        Format format,

        @Parameter(description = "Whether CSV starts with a byte-order mark, by which Excel knows it for UTF-8.")
        @Nullable
        Boolean bom) {

    /** Call it on the request's thread, since the Accept header may decide. */
    public Choice choose() {
        Format chosen = Negotiation.choose(format);
        return new Choice(chosen, chosen == Format.CSV && Boolean.TRUE.equals(bom));
    }

    /** The form that an answer is to have. */
    public record Choice(Format format, boolean bom) {
        /** As {@link Streamed#as}. */
        public ResponseEntity<Streamed> answer(Streamed body, String fileName, ResponseEntity.BodyBuilder status) {
            Streamed marked = out -> {
                out.write(new byte[] {(byte) 0xef, (byte) 0xbb, (byte) 0xbf});
                body.writeTo(out);
            };
            return (bom ? marked : body).as(format, fileName, status);
        }
    }
}
