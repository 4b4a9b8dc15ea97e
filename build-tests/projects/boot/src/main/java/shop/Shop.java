package shop;

import dev.l10ngen.runtime.CurrentLocale;
import dev.l10ngen.spring.L10nMessageSource;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.i18n.LocaleContextHolder;

@SpringBootApplication
public class Shop {
  // The bean of docs/properties.md

  public static void main(String[] arguments) throws Exception {
    try (ConfigurableApplicationContext app = SpringApplication.run(Shop.class, arguments)) {
      Visitor.visit(app.getEnvironment().getProperty("local.server.port"));
    }
  }
}
