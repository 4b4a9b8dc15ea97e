package dev.l10ngen.processor.texts.properties;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.l10ngen.processor.testing.FixtureProject;
import dev.l10ngen.runtime.Table;
import dev.l10ngen.runtime.Translations;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.Collections;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.ResourceBundle;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests the {@code ResourceBundle} view of compiled texts, and their HTML formatting. */
class FrameworksTest {

  private static Translations bundle;
  private static Translations apple;

  @BeforeAll
  static void compile(@TempDir Path root) {
    BundleApp app =
        new BundleApp(root.resolve("bundle"))
            .file(
                "",
                "plain=It's at least {min}",
                "two={0} isn''t {1,number}",
                "pick={0}: {1,choice,0#none|1#'<b>'{0}'</b>'}",
                "link=<a href=\"/u?n={0}\" title=''{0}'' class={0}>{0}</a> &amp; 1 < {0}",
                "blank=Can''t be blank",
                "short={0} needs {min} letters, unlike ${validatedValue}",
                "from=Al <{0}>",
                "input=<input value={0} size= {1}em readonly>",
                "field=Name")
            .file("_de", "two={0} ist nicht {1,number}", "field=Vorname");

    bundle = app.build().translations();
    apple =
        new FixtureProject(root.resolve("apple"))
            .writeStrings("en", "has = \"<i>%@</i> isn't {at} %d\";")
            .compileAndLoad()
            .translations();
  }

  @Test
  void aTableIsAResourceBundleOfPatterns() {
    ResourceBundle view = bundle.table("messages").asResourceBundle(Locale.GERMANY);
    assertThat(view.getString("two")).isEqualTo("{0} ist nicht {1,number}");
    assertThat(view.getString("plain")).isEqualTo("It's at least {min}");
    assertThat(view.getLocale()).isEqualTo(Locale.GERMANY);
    assertThat(Collections.list(view.getKeys()))
        .containsExactly(
            "blank", "field", "from", "input", "link", "pick", "plain", "short", "two");
    assertThat(view.containsKey("none")).isFalse();
    assertThrows(MissingResourceException.class, () -> view.getString("none"));
    String pattern = apple.table("Localizable").asResourceBundle(Locale.US).getString("has");
    assertThat(MessageFormat.format(pattern, "Al", 3)).isEqualTo("<i>Al</i> isn't {at} 3");
  }

  @Test
  void htmlKeepsItsTagsAndEscapesItsArguments() {
    Table table = bundle.table("messages");
    String escaped = "&lt;&quot;&#39;&amp; x=1";
    assertThat(table.formatHtml(Locale.US, "link", "<\"'& x=1"))
        .isEqualTo(
            "<a href=\"/u?n=@\" title='@' class=&lt;&quot;&#39;&amp;&#32;x&#61;1>@</a> &amp; 1 < @"
                .replace("@", escaped));
    assertThat(table.formatHtml(Locale.US, "pick", "<x>", 1))
        .isEqualTo("&lt;x&gt;: <b>&lt;x&gt;</b>");
    String from = table.formatHtml(Locale.US, "from", "script");
    assertThat(from).isEqualTo("Al <&#115;cript>");
    assertThat(apple.table("Localizable").formatHtml(Locale.US, "has", "<x>", 1))
        .isEqualTo("<i>&lt;x&gt;</i> isn't {at} 1");
  }

  @Test
  void anEmptyArgumentDoesNotMakeTheNextAttributeItsValue() {
    Table table = bundle.table("messages");
    assertThat(table.formatHtml(Locale.US, "input", "", ""))
        .isEqualTo("<input value=\"\" size= em readonly>");
    assertThat(table.formatHtml(Locale.US, "input", "a", 2))
        .isEqualTo("<input value=a size= 2em readonly>");
  }
}
