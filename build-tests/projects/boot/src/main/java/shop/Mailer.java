package shop;

import java.util.concurrent.CompletableFuture;
import org.springframework.scheduling.annotation.Async;
import org.springframework.stereotype.Service;

@Service
public class Mailer {
  @Async
  public CompletableFuture<String> subject() {
    return CompletableFuture.completedFuture(L10n.title());
  }
}
