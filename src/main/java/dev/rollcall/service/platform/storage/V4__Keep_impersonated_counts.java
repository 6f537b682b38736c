package dev.rollcall.service.platform.storage;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flywaydb.core.api.migration.BaseJavaMigration;
import org.flywaydb.core.api.migration.Context;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/**
 * Version 0.1.0 always rounded {@code corruption.fraction} times n down, so 0.3333333333333333 of 3 was 0. Now a product
 * within 1e-9 of a whole number is that number. Where that would change a stored experiment, its spec gets the count
 * that it ran with in place of its fraction. Flyway takes the version from this class's name.
 */
final class V4__Keep_impersonated_counts extends BaseJavaMigration {
    /** A little wider than the new rule, however that rounds: writing the count where the rules agree changes no run. */
    private static final BigDecimal NEARLY_WHOLE = new BigDecimal("1.1e-9");

    /** As that version wrote it. The same words in a name or a tag have their quotes escaped. */
    private static final Pattern FRACTION =
            Pattern.compile("(\"corruption\":\\{\"type\":\"\\w+\",)\"fraction\":([-+.\\deE]+)");

    @Override
    public void migrate(Context context) {
        JdbcTemplate jdbc = new JdbcTemplate(new SingleConnectionDataSource(context.getConnection(), true));
        List<String> ids = jdbc.query(
                "SELECT experiment_id FROM experiment_spec WHERE spec LIKE '%\"fraction\":%'",
                (row, index) -> row.getString(1));
        for (String id : ids) {
            jdbc.query(
                    "SELECT spec, n FROM experiment_spec JOIN experiment ON id = experiment_id WHERE id = ?",
                    row -> {
                        String stored = row.getString(1);
                        String spec = withCount(stored, row.getInt(2));
                        if (!spec.equals(stored)) {
                            jdbc.update("UPDATE experiment_spec SET spec = ? WHERE experiment_id = ?", spec, id);
                            jdbc.update("UPDATE experiment SET spec_length = ? WHERE id = ?", spec.length(), id);
                        }
                    },
                    id);
        }
    }

    static String withCount(String spec, int n) {
        Matcher fraction = FRACTION.matcher(spec);
        if (!fraction.find()) {
            return spec;
        }
        BigDecimal product =
                BigDecimal.valueOf(Double.parseDouble(fraction.group(2))).multiply(BigDecimal.valueOf(n));
        BigDecimal shortfall = product.setScale(0, RoundingMode.CEILING).subtract(product);
        return shortfall.signum() > 0 && shortfall.compareTo(NEARLY_WHOLE) <= 0
                ? fraction.replaceFirst("$1\"count\":" + product.intValue())
                : spec;
    }
}
