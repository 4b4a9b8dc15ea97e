package shop;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.scheduling.annotation.EnableAsync;

@SpringBootApplication
@EnableAsync
public class Shop {
  public static void main(String[] arguments) throws Exception {
    try (ConfigurableApplicationContext app = SpringApplication.run(Shop.class, arguments)) {
      new Visitor(app.getEnvironment().getProperty("local.server.port")).visit();
    }
  }
}
