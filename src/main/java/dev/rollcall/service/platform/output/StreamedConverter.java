package dev.rollcall.service.platform.output;

import java.io.IOException;
import org.apache.commons.io.output.FlushShieldOutputStream;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.stereotype.Component;
import org.springframework.util.StreamUtils;

/** Lets controllers answer with a {@link Streamed} body. */
@Component
final class StreamedConverter extends AbstractHttpMessageConverter<Streamed> {
    StreamedConverter() {
        super(MediaType.ALL);
    }

    @Override
    protected boolean supports(Class<?> type) {
        return Streamed.class.isAssignableFrom(type);
    }

    @Override
    protected Streamed readInternal(Class<? extends Streamed> type, HttpInputMessage input) {
        throw new HttpMessageNotReadableException("A streamed body is only ever written", input);
    }

    /** Writers flush and close even when they fail. Passing that on would make a cut answer look whole. */
    @Override
    protected void writeInternal(Streamed body, HttpOutputMessage output) throws IOException {
        body.writeTo(StreamUtils.nonClosing(new FlushShieldOutputStream(output.getBody())));
    }
}
