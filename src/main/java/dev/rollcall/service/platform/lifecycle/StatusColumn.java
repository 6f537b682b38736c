package dev.rollcall.service.platform.lifecycle;

import dev.rollcall.lab.run.Status;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;

/** Stores a status under the name that the API shows. */
@Converter(autoApply = true)
public class StatusColumn implements AttributeConverter<Status, String> {
    @Override
    public String convertToDatabaseColumn(Status status) {
        return status.toString();
    }

    @Override
    public Status convertToEntityAttribute(String name) {
        return Status.named(name);
    }
}
