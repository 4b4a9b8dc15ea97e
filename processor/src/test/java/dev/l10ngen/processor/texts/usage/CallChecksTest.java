package dev.l10ngen.processor.texts.usage;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.processor.testing.CheckCommandRunner;
import dev.l10ngen.processor.testing.CliRunner;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests which lookups by name are reported, and which are left in peace. */
class CallChecksTest {
  private static final String GOOD_CALLS =
      """
      class Good {
        void show(ResourceBundle b, MessageSource s) {
          show(b.getString("shop.a") + s.getMessage("shop.a", null, locale) + s.getMessage("shop.b", null, locale));
          show(Texts.get("shop.a") + Texts.get("shop.b") + Texts.get("shop.c") + Texts.get("shop.d") + Texts.get("shop.a"));
          show(Texts.get("shop.b") + Texts.get("shop.c") + Texts.get("shop.two", x, y) + Texts.get("shop.two", x, y));
          table("messages").format(locale, "shop.a");
        }
        String get(String key, String defaultText, int size) {}
        @Size(message = "{shop.a}") String name;
        static final String TYPO = "shop.tow";
      }
      """;

  private CliRunner cli;

  @BeforeEach
  void writeApp(@TempDir Path root) {
    cli =
        new CliRunner(root)
            .writeFile(
                "res/messages.properties",
                "shop.a=A\nshop.b=B\nshop.c=C\nshop.d=D\nshop.two={0} has {1,number}\ntitle=T")
            .writeFile("res/mail/messages.properties", "mail.subject=S")
            .writeFile("res/Page.properties", "page.own=Own")
            .writeFile("src/Good.java", GOOD_CALLS)
            .writeFile("src/good.html", "<p th:text=\"#{shop.a}\"></p>")
            .writeFile("src/good.jsp", "<fmt:message key=\"shop.a\"/> #{msgs.title}")
            .writeFile("src/good.fxml", "<Label text=\"%shop.a\"/>");
  }

  private String findings(String... more) {
    String[] arguments =
        Stream.concat(Stream.of("--sources", ".", "--rules", "unused-key=off"), Stream.of(more))
            .toArray(String[]::new);
    return String.join(", ", CheckCommandRunner.findingSummaries(cli, arguments));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    A.java  | ResourceBundle b; b.getString("shop.tow");                         | shop.tow
    A.java  | ResourceBundle b; b.getString(ok ? "shop.a" : "shop.tow");         | shop.tow
    A.java  | ResourceBundle b; b.getString(Good.TYPO);                          | shop.tow
    A.java  | ResourceBundle.getBundle("mail.messages").getString("shop.a");     | shop.a
    A.java  | var b = ResourceBundle.getBundle("mail/messages"); b.getString("mail.subject"); |
    A.java  | ResourceBundle.getBundle("com.library.Texts").getString("shop.tow"); |
    A.java  | ResourceBundle b; if (b.containsKey("shop.tow")) b.getString("shop.tow"); |
    A.java  | ResourceBundle b; b.getString("page.own");                         |
    A.java  | ResourceBundle b; b.getString("shop." + name);                     |
    A.java  | void f(ResourceBundle r) {} void g() { q((r, i) -> r.getString("shop.tow")); } |
    A.java  | Errors e; e.reject("shop.tow");                                    | shop.tow
    A.kt    | val b by lazy { ResourceBundle.getBundle("messages") }; b.getString("shop.tow") | shop.tow
    a.jsp   | <fmt:bundle prefix="shop."><fmt:message key="two"/></fmt:bundle>   |
    a.html  | <p th:text="#{ 'shop.tow' }"></p>                                  | shop.tow
    A.java  | JsonObject b; b.getString("shop.tow");                             |
    A.java  | MessageSource s; s.getMessage("shop.tow", null, locale);           | shop.tow
    A.java  | MessageSource s; s.getMessage("shop.tow", null, "Two", locale);    |
    A.java  | L10n.TRANSLATIONS.table("messages").format(locale, "shop.tow");    | shop.tow
    A.java  | @Size(message = "{shop.tow} {min}") String a;                      | shop.tow
    A.java  | @Size(message = "{jakarta.validation.constraints.Size.message}") String a; |
    A.java  | Texts.get("shop.tow");                                             | shop.tow
    A.java  | Texts.get("shop.tow", fallback, 1);                                |
    A.kt    | fun f(b: ResourceBundle) = b.getString("shop.tow")                 | shop.tow
    test/A.java | ResourceBundle b; b.getString("shop.tow");                     |
    a.html  | <p th:text="${a} + #{shop.tow}"></p>                               | shop.tow
    a.html  | <p th:text="#{shop.__${state}__}"></p><!-- [[#{shop.tow}]] -->     |
    a.txt   | Dear [(#{shop.tow})]                                               | shop.tow
    a.jsp   | <spring:message code="shop.tow"/>                                  | shop.tow
    a.jsp   | <spring:message code="shop.tow" text="Two"/>                       |
    a.xhtml | <h:outputText value="#{msgs['shop.tow']}"/>                        | shop.tow
    a.xhtml | <h:outputText value="#{user.name}"/>                               |
    a.fxml  | <Label text="%shop.tow"/>                                          | shop.tow
    """)
  void undefinedKeys(String file, String code, String key) {
    cli.writeFile("src/" + file, code);

    assertThat(findings()).isEqualTo(key == null ? "" : "undefined-key " + key);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    A.java  | ResourceBundle b; MessageFormat.format(b.getString("shop.two"), x);          | true
    A.java  | ResourceBundle b; MessageFormat.format(b.getString("shop.two"), x, 2, extra); | false
    A.java  | ResourceBundle b; MessageFormat.format(b.getString("shop.two"), x, "two");   | true
    A.java  | ResourceBundle b; Object[] a; MessageFormat.format(b.getString("shop.two"), a); | false
    A.java  | ResourceBundle b; label.setText(b.getString("shop.two"));                    | true
    A.java  | ResourceBundle b; { String s = b.getString("shop.two"); label.setText(s); }  | true
    A.java  | ResourceBundle b; { String s = b.getString("shop.two"); format(s, x, 2); }   | false
    A.java  | ResourceBundle b; { a[0] = b.getString("shop.two"); }                        | false
    A.java  | ResourceBundle b; return b.getString("shop.two");                            | false
    A.java  | ResourceBundle b; new MessageFormat(b.getString("shop.two"));                | false
    A.java  | ResourceBundle b; format(escape(b.getString("shop.two")), x, 2);             | false
    A.java  | MessageSource s; s.getMessage("shop.two", new Object[] {x}, locale);         | true
    A.java  | MessageSource s; s.getMessage("shop.two", anything, locale);                 | false
    A.java  | Texts.get("shop.two", x);                                                    | true
    A.java  | ResourceBundle b; new MessageFormat(b.getString("shop.two")).format(new Object[] {x}); | true
    A.java  | ResourceBundle b; var a = new Object[] {x, 2}; format(b.getString("shop.two"), a); | false
    a.jsp   | <spring:message code="shop.two" arguments="a"/>                              | true
    A.kt    | Texts.get("shop.two", *values)                                               | false
    a.html  | <p th:text="#{shop.two(${f(a, b)})}"></p>                                    | true
    a.html  | <p th:text="#{shop.two(${a}, 2)}"></p><p th:data-pattern="#{shop.two}"></p>  | false
    a.jsp   | <fmt:message key="shop.two"><fmt:param value="a"/></fmt:message>             | true
    a.jsp   | <script>fill('<fmt:message key="shop.two"/>')</script>                       | false
    """)
  void arguments(String file, String code, boolean isReported) {
    cli.writeFile("src/" + file, code);

    assertThat(findings()).isEqualTo(isReported ? "call-arguments shop.two" : "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    show(r.getQuantityString(R.plurals.rows, n))     | rows
    show(r.getQuantityString(R.plurals.rows, n, n))  |
    show(r.getQuantityString(R.plurals.these, n))    |
    Text(stringResource(id = R.string.rain, 2))      | rain
    Text(stringResource(R.string.rain, 2.5))         |
    show(getString(R.string.rain).format(mm))        |
    show(getString(android.R.string.rain))           |
    """)
  void androidsCalls(String code, String key) {
    cli.writeFile(
            "app/res/values/strings.xml",
            """
        <resources><string name="rain">%.1f mm</string>
        <plurals name="rows"><item quantity="one">A row</item><item quantity="other">%d rows</item></plurals>
        <plurals name="these"><item quantity="one">This</item><item quantity="other">These</item></plurals></resources>""")
        .writeFile("app/A.kt", code);

    assertThat(findings()).isEqualTo(key == null ? "" : "call-arguments " + key);
  }

  @Test
  void aKeyThatALibrarySuppliesIsDefined(@TempDir Path library) {
    FileHelpers.write(library.resolve("library.properties"), "shop.tow=From the library");
    cli.writeFile("src/A.java", "Texts.get(\"shop.tow\");");

    assertThat(findings("--class-path", library.toString())).isEmpty();
  }

  @Test
  void aNoteNamesTheWrappers() {
    assertThat(CheckCommandRunner.jsonReport(cli, "--sources", ".").get("notes").toString())
        .contains("are keys: Texts.get.");
  }
}
