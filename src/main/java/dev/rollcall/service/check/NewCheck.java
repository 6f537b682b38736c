package dev.rollcall.service.check;

import dev.rollcall.lab.check.CheckRequest;
import dev.rollcall.lab.check.CheckSpec;
import dev.rollcall.lab.plugin.Plugins;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.service.platform.lifecycle.PluginSuffix;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/**
 * A check made ready for the archive, so that no transaction stays open while requests are read. Its spec and its
 * parameters are JSON.
 *
 * @param keywords what a search finds it by, beside its labels
 */
record NewCheck(
        Labels labels,
        String algorithm,
        @Nullable Integer n,
        String keywords,
        String spec,
        @Nullable String parameters,
        String pluginSuffix) {
    static NewCheck of(CheckRequest request, @Nullable String parameters) {
        CheckSpec spec = request.spec();
        return new NewCheck(
                request.labels(),
                spec.algorithm(),
                spec.n(),
                String.join(
                        " ",
                        spec.algorithm(),
                        String.join(" ", spec.weaken()),
                        Objects.toString(spec.extraction(), "")),
                JsonMapper.shared().writeValueAsString(spec),
                parameters,
                PluginSuffix.of(Plugins.usedBy(request.protocol())));
    }
}
