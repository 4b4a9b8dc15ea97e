package dev.l10ngen.spring;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.l10ngen.core.testing.CompiledApp;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.runtime.Translations;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.MessageSource;
import org.springframework.context.NoSuchMessageException;
import org.springframework.context.support.AbstractMessageSource;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.context.support.StaticMessageSource;

/** Compares the message source with Spring's own, over the same files. */
class L10nMessageSourceTest {
  @TempDir static Path resources;
  private static Translations bundle;
  private static Translations apple;

  @BeforeAll
  static void compile() {
    FileHelpers.write(
        resources.resolve("messages.properties"),
        """
        plain=It's at least {min}
        two={0} isn''t {1,number}
        pick={0}: {1,choice,0#none|1#'<b>'{0}'</b>'}
        blank=Can''t be blank
        short={0} needs {min} letters, unlike ${validatedValue}
        field=Name
        """);
    FileHelpers.write(
        resources.resolve("messages_de.properties"),
        "two={0} ist nicht {1,number}\nfield=Vorname\n");
    FileHelpers.write(resources.resolve("alerts.properties"), "field=Alert\nsiren=Siren\n");
    FileHelpers.write(
        resources.resolve("en.lproj/Localizable.strings"), "has = \"<i>%@</i> isn't {at} %d\";");
    bundle = CompiledApp.loadFiles(resources, "messages.properties");
    apple = CompiledApp.loadFiles(resources, "Localizable.strings");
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
  void theTableWhoseNameSortsFirstAnswersForASharedKey() {
    MessageSource source =
        new L10nMessageSource(
            CompiledApp.loadFiles(resources, "messages.properties", "alerts.properties"));

    assertThat(source.getMessage("field", null, Locale.US)).isEqualTo("Alert");
    assertThat(source.getMessage("two", new Object[] {"One", 2}, Locale.US))
        .isEqualTo("One isn't 2");
  }

  @Test
  void commonMessagesAnswerForKeysThatNoTableHas() {
    Properties common = new Properties();
    common.setProperty("brand", "Shop {0}");
    common.setProperty("field", "Common");
    L10nMessageSource source = new L10nMessageSource(bundle);
    source.setCommonMessages(common);

    assertThat(source.getMessage("brand", new Object[] {24}, Locale.GERMANY)).isEqualTo("Shop 24");
    assertThat(source.getMessage("field", null, Locale.GERMANY)).isEqualTo("Vorname");
  }

  @Test
  void anApplicationContextUsesItAsItsMessageSource() {
    try (GenericApplicationContext context = new GenericApplicationContext()) {
      context.registerBean(
          "messageSource", MessageSource.class, () -> new L10nMessageSource(bundle));
      context.refresh();

      assertThat(context.getMessage("two", new Object[] {"Eins", 2500}, Locale.GERMANY))
          .isEqualTo("Eins ist nicht 2.500");
    }
  }
}
