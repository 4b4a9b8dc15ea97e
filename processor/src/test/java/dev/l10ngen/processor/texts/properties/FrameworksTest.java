package dev.l10ngen.processor.texts.properties;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.l10ngen.processor.testing.FixtureProject;
import dev.l10ngen.runtime.Table;
import dev.l10ngen.runtime.Translations;
import dev.l10ngen.spring.L10nMessageSource;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.ResourceBundle;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.MessageSource;
import org.springframework.context.NoSuchMessageException;
import org.springframework.context.support.AbstractMessageSource;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.context.support.StaticMessageSource;

/** Compiled texts as Spring, a user of {@code ResourceBundle} and a page see them. */
class FrameworksTest {
  private static Path resources;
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
                "field=Name")
            .file("_de", "two={0} ist nicht {1,number}", "field=Vorname");
    resources = app.project().resourcesFolder();
    bundle = app.build().translations();
    apple =
        new FixtureProject(root.resolve("apple"))
            .writeStrings("en", "has = \"<i>%@</i> isn't {at} %d\";")
            .compileAndLoad()
            .translations();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theMessageSourceAnswersAsSpringsOwnDoes(boolean codeAsDefault) throws IOException {
    ResourceBundleMessageSource spring = new ResourceBundleMessageSource();
    spring.setBasename("messages");
    spring.setFallbackToSystemLocale(false);
    spring.setBundleClassLoader(new URLClassLoader(new URL[] {resources.toUri().toURL()}, null));
    L10nMessageSource ours = new L10nMessageSource(bundle);
    StaticMessageSource parent = new StaticMessageSource();
    parent.addMessage("inherited", Locale.GERMANY, "Geerbt: {0}");
    for (AbstractMessageSource source : List.of(spring, ours)) {
      source.setParentMessageSource(parent);
      source.setUseCodeAsDefaultMessage(codeAsDefault);
    }
    Object field = new DefaultMessageSourceResolvable(new String[] {"form.field", "field"}, "?");
    Object[][] lists = {null, {}, {"a"}, {field, 2500}, {1234.5, 1, "extra"}, {null, null}};
    for (String code : List.of("two", "pick", "blank", "field", "inherited", "unknown")) {
      for (Object[] args : lists) {
        for (Locale locale : List.of(Locale.GERMANY, Locale.KOREA)) {
          // Spring throws nothing here, but a choice by null has no agreed meaning.
          if (!(code.equals("pick") && args == lists[5])) {
            assertThat(answers(ours, code, args, locale))
                .isEqualTo(answers(spring, code, args, locale));
          }
        }
      }
    }
    // The validator asks without arguments, and fills in its own.
    for (String code : List.of("plain", "short")) {
      assertThat(answers(ours, code, null, Locale.US))
          .isEqualTo(answers(spring, code, null, Locale.US));
    }
  }

  private static List<String> answers(
      MessageSource source, String code, Object[] args, Locale locale) {
    List<String> answers = new ArrayList<>();
    answers.add(source.getMessage(code, args, "Default {0}", locale));
    answers.add(source.getMessage(code, args, null, locale));
    answers.add(
        source.getMessage(
            new DefaultMessageSourceResolvable(new String[] {"x", code}, args, "Else {0}"),
            locale));
    try {
      answers.add(source.getMessage(code, args, locale));
    } catch (NoSuchMessageException e) {
      answers.add(e.getMessage());
    }
    return answers;
  }

  @Test
  void theMessageSourceServesApplesFilesToo() {
    MessageSource source = new L10nMessageSource(apple);
    assertThat(source.getMessage("has", new Object[] {7, 2500L, "extra"}, Locale.US))
        .isEqualTo("<i>7</i> isn't {at} 2,500");
    assertThat(
            assertThrows(
                IllegalArgumentException.class,
                () -> source.getMessage("has", new Object[] {"a"}, Locale.US)))
        .hasMessageThat()
        .contains("argument 2 is missing");
  }

  @Test
  void aTableIsAResourceBundleOfPatterns() {
    ResourceBundle view = bundle.table("messages").asResourceBundle(Locale.GERMANY);
    assertThat(view.getString("two")).isEqualTo("{0} ist nicht {1,number}");
    assertThat(view.getString("plain")).isEqualTo("It's at least {min}");
    assertThat(view.getLocale()).isEqualTo(Locale.GERMANY);
    assertThat(Collections.list(view.getKeys()))
        .containsExactly("blank", "field", "from", "link", "pick", "plain", "short", "two");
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
}
