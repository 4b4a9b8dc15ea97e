package shop;

import java.io.PrintStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Asks this app for its pages as a browser would, edits its overrides, and prints what it sees. */
final class Visitor {
  private static final String GERMAN = "de-DE, en;q=0.5";

  private final PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
  private final HttpClient client = HttpClient.newHttpClient();
  private final String port;

  Visitor(String port) {
    this.port = port;
  }

  void visit() throws Exception {
    for (String languages : List.of(GERMAN, "ko")) {
      for (String path : List.of("/order?name=Al&count=1", "/order?name=Alex&count=x", "/typed")) {
        out.println("compiled> " + get(path, languages, "none").join());
      }
    }
    edit("edited", "apples.count={0} Äpfel im Korb\nname.short=Mindestens {min} Zeichen\ntitle=Eins\n");
    edit("broken", "apples.count={1} Äpfel\nname.short=<script>{min}</script>\ntitle=Zwei\n");

    List<CompletableFuture<String>> answers =
        IntStream.range(0, 60)
            .mapToObj(i -> List.of("acme", "zenith", "none").get(i % 3))
            .map(tenant -> get("/titles", GERMAN, tenant).thenApply(body -> tenant + ": " + body))
            .toList();
    Set<String> distinct = answers.stream().map(CompletableFuture::join).collect(Collectors.toCollection(TreeSet::new));
    distinct.forEach(answer -> out.println("tenant> " + answer));
    out.println("library> " + get("/titles", "fr", "none").join());
    out.println("library> " + get("/titles", "it", "none").join());
  }

  private void edit(String label, String overrides) throws Exception {
    String before = get("/titles", GERMAN, "none").join();
    Files.writeString(Path.of("texts/messages_de.properties"), overrides);
    for (int tries = 0; tries < 600 && get("/titles", GERMAN, "none").join().equals(before); tries++) {
      Thread.sleep(100);
    }
    for (String path : List.of("/order?name=Al&count=1", "/typed")) {
      out.println(label + "> " + get(path, GERMAN, "none").join());
    }
  }

  private CompletableFuture<String> get(String path, String languages, String tenant) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
            .header("Accept-Language", languages)
            .header("X-Tenant", tenant)
            .build();
    return client.sendAsync(request, HttpResponse.BodyHandlers.ofString()).thenApply(it -> it.body().strip());
  }
}
