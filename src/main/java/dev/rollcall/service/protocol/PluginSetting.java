package dev.rollcall.service.protocol;

import dev.rollcall.lab.plugin.PluginException;
import dev.rollcall.lab.spec.PluginFolder;
import dev.rollcall.service.platform.startup.StartupException;
import java.nio.file.Path;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Loads the folder {@code rollcall.plugins} before any bean is made, so that none can see the protocols change. */
@Component
class PluginSetting implements BeanFactoryPostProcessor {
    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
        String folder = beans.getBean(Environment.class).getProperty("rollcall.plugins", "");
        try {
            if (!folder.isBlank()) {
                PluginFolder.load(Path.of(folder));
            }
        } catch (PluginException broken) {
            throw new StartupException(
                    String.valueOf(broken.getMessage()),
                    "Mend or remove it, or name another folder with rollcall.plugins.",
                    broken);
        }
    }
}
