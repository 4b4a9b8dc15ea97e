package dev.l10ngen.processor.report;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.core.testing.ProcessResult;
import dev.l10ngen.processor.texts.check.CheckedApp;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens the HTML report in Chromium, operates its filters, and checks what the page shows. */
class HtmlReportIT {
  private static final String MARKUP =
      "</script><img src=x onerror=document.title=1><!-- <b>%@</b> /*DATA*/";
  private static final String VISITOR =
      """
      <script>
      const seen = [];
      const rows = () => [...document.querySelectorAll("#findings tr")];
      const choose = (id, value) => {
        document.getElementById(id).value = value;
        document.getElementById(id).dispatchEvent(new Event("input", { bubbles: true }));
      };
      seen.push("cards " + [...document.querySelectorAll(".locale")].map((c) => c.value + c.querySelector(".share").innerText));
      seen.push("first page " + rows().length);
      document.getElementById("more").click();
      seen.push("all " + rows().length);
      document.querySelector(".locale[value=ar]").click();
      seen.push("ar " + document.getElementById("count").innerText);
      choose("rule", "placeholder-dropped");
      const [, , base, translation] = rows()[0].cells;
      seen.push(`dropped ${rows().length} ${base.innerText} ${getComputedStyle(base).direction}`);
      seen.push(`beside ${translation.innerText} ${getComputedStyle(translation).direction} ${translation.offsetTop === base.offsetTop}`);
      choose("locale", "fr");
      choose("rule", "placeholder-mismatch");
      seen.push("markup " + rows()[0].cells[3].innerText);
      seen.push(`elements ${document.querySelectorAll("img, b").length}, title ${document.title}`);
      seen.push("requests " + performance.getEntriesByType("resource").length);
      document.body.textContent = "SEEN:" + encodeURIComponent(seen.join("\\n")) + ":";
      </script>
      """;

  @Test
  void filtersWorkAndTextStaysText(@TempDir Path root) {
    Prerequisites.requireTool("chromium");
    String many =
        IntStream.range(0, 248).mapToObj(i -> "k" + i + " = Text;").collect(Collectors.joining());
    CheckedApp app =
        new CheckedApp(root)
            .strings("en", "hi = \"Hello %@\";", "bye = Bye;", many)
            .strings("ar", "hi = \"مرحبا!\";")
            .strings("fr", "hi = \"Salut %@\";", "bye = \"" + MARKUP + "\";", many);
    String html = ReportFormat.HTML.render(app.report(), root).text();
    Path page =
        FileHelpers.write(
            root.resolve("report.html"), html.replace("</body>", VISITOR + "</body>"));

    // CI runs as root, where Chromium cannot start with its sandbox. The resolver rule makes every
    // host name lookup fail.
    String dom =
        ProcessResult.execute(
                root,
                "chromium",
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-background-networking",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--window-size=1200,800",
                "--user-data-dir=" + root.resolve("profile"),
                "--dump-dom",
                page.toUri().toString())
            .assertSucceeded();

    Matcher seen = Pattern.compile("<body>SEEN:(.*?):").matcher(dom);
    assertWithMessage(dom).that(seen.find()).isTrue();
    assertThat(URLDecoder.decode(seen.group(1), UTF_8).lines())
        .containsExactly(
            "cards ar0%,en100%,fr99%",
            "first page 200",
            "all 252",
            "ar 250 findings",
            "dropped 1 Hello %@ ltr",
            "beside مرحبا! rtl true",
            "markup " + MARKUP,
            "elements 0, title L10nGen report",
            "requests 0")
        .inOrder();
  }
}
