package dev.rollcall.service.platform.output;

import dev.rollcall.lab.output.Format;
import java.io.IOException;
import java.io.OutputStream;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;

/** A body that is written while it is made, so that its size does not weigh on the heap. */
@FunctionalInterface
public interface Streamed {
    void writeTo(OutputStream out) throws IOException;

    /** An answer with this body. A browser saves CSV under the file name, which has no ending and is not a user's text. */
    default ResponseEntity<Streamed> as(Format format, String fileName, ResponseEntity.BodyBuilder answer) {
        if (format == Format.CSV) {
            ContentDisposition file =
                    ContentDisposition.attachment().filename(fileName + ".csv").build();
            answer.header(HttpHeaders.CONTENT_DISPOSITION, file.toString());
        }
        return answer.varyBy(HttpHeaders.ACCEPT)
                .contentType(Negotiation.mediaType(format))
                .body(this);
    }
}
