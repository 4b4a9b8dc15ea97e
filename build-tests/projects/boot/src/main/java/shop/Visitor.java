package shop;

import java.io.PrintStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Asks this app for its pages as a browser would, and prints them. */
final class Visitor {
  static void visit(String port) throws Exception {
    PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    HttpClient client = HttpClient.newHttpClient();
    for (String languages : List.of("de-DE, en;q=0.5", "ko")) {
      for (String path : List.of("/order?name=Al&count=1", "/order?name=Alex&count=x", "/typed")) {
        HttpRequest request =
            HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .header("Accept-Language", languages)
                .build();
        out.println("> " + client.send(request, HttpResponse.BodyHandlers.ofString()).body().strip());
      }
    }
  }
}
