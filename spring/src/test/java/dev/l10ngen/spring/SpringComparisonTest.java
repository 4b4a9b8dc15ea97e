package dev.l10ngen.spring;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.l10ngen.core.testing.CompiledApp;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.runtime.Translations;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.context.MessageSource;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.support.AbstractMessageSource;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;

/**
 * Compares the message source with Spring's own over generated bundles, directly and under Bean
 * Validation.
 */
class SpringComparisonTest {
  private static final List<String> WORDS =
      List.of("word", "l''un", "'{'x'}'", "100%", "<b>x</b>", "é");
  private static final List<String> PLACEHOLDERS =
      List.of(
          "{0}", "{1}", "{2}", "''{0}''", "{1,number,#.0}", "{1,choice,0#none|1#one|1<{1} more}");
  private static final List<String> VARIABLES =
      List.of(
          "{min}",
          "{max}",
          "{label.name}",
          "'{min}'",
          "${validatedValue}",
          "${min > 1 ? 'or more' : ''}",
          "{minDigits}",
          "it's",
          "it''s",
          "\\\\{",
          "word");
  private static final List<String> SUFFIXES = List.of("", "_de", "_de_AT", "_zh");
  private static final List<Locale> LOCALES =
      List.of(
          Locale.US, Locale.GERMANY, Locale.forLanguageTag("de-AT"), Locale.TAIWAN, Locale.KOREA);

  @TempDir Path folder;

  static final class Form {
    @Size(min = 2, max = 5, message = "{first}")
    private final String name = "x";

    @Size(min = 1, max = 2, message = "{second} {unknown.key}")
    private final String code = "long";
  }

  static IntStream seeds() {
    return IntStream.range(0, 60);
  }

  @AfterEach
  void resetLocale() {
    LocaleContextHolder.resetLocaleContext();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void lookupsGiveSpringsTexts(int seed) throws IOException {
    Random random = new Random(seed);
    List<String> pieces = Stream.concat(WORDS.stream(), PLACEHOLDERS.stream()).toList();
    List<String> codes = List.of("a", "b", "c", "d", "e");
    writeBundle("messages", codes.subList(0, 3), pieces, random);
    writeBundle("errors", codes.subList(2, 4), pieces, random);
    FileHelpers.write(folder.resolve("errors_fr.properties"), "e=seul {0}");
    AbstractMessageSource spring = springSource("messages", "errors");
    AbstractMessageSource ours = new L10nMessageSource(load("messages"), load("errors"));
    boolean alwaysFormats = random.nextBoolean();
    spring.setAlwaysUseMessageFormat(alwaysFormats);
    ours.setAlwaysUseMessageFormat(alwaysFormats);

    Object field = new DefaultMessageSourceResolvable(new String[] {"none"}, "Field");
    for (Locale locale : Stream.concat(LOCALES.stream(), Stream.of(Locale.FRANCE)).toList()) {
      for (String code : codes) {
        for (Object[] args : new Object[][] {null, {"x", 1, "z"}, {field, 2500.5, 3, "extra"}}) {
          assertWithMessage("%s in %s with %s", code, locale, Arrays.toString(args))
              .that(ours.getMessage(code, args, "It''s {0}", locale))
              .isEqualTo(spring.getMessage(code, args, "It''s {0}", locale));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theValidatorGivesTheSameMessages(int seed) throws IOException {
    writeBundle("messages", List.of("first", "second"), VARIABLES, new Random(seed));
    Files.writeString(
        folder.resolve("messages.properties"), "label.name=Name\n", StandardOpenOption.APPEND);

    assertThat(validate(new L10nMessageSource(load("messages"))))
        .isEqualTo(validate(springSource("messages")));
  }

  @Test
  void aTextThatIsNoPatternIsShownAsWrittenWhereSpringThrows() throws IOException {
    FileHelpers.write(folder.resolve("messages.properties"), "broken=Open {0\nsize=At least {min}");
    AbstractMessageSource spring = springSource("messages");
    AbstractMessageSource ours = new L10nMessageSource(load("messages"));
    ours.setAlwaysUseMessageFormat(true);

    assertThrows(
        IllegalArgumentException.class,
        () -> spring.getMessage("broken", new Object[] {1}, Locale.US));
    assertThat(ours.getMessage("broken", new Object[] {1}, Locale.US)).isEqualTo("Open {0");
    assertThat(ours.getMessage("size", null, Locale.US)).isEqualTo("At least {min}");
  }

  private static List<String> validate(MessageSource source) {
    List<String> messages = new ArrayList<>();
    try (LocalValidatorFactoryBean validator = new LocalValidatorFactoryBean()) {
      validator.setValidationMessageSource(source);
      validator.afterPropertiesSet();
      for (Locale locale : LOCALES) {
        LocaleContextHolder.setLocale(locale);
        validator.validate(new Form()).stream()
            .map(it -> it.getPropertyPath() + ": " + it.getMessage())
            .sorted()
            .forEach(messages::add);
      }
    }
    assertThat(messages).hasSize(2 * LOCALES.size());
    return messages;
  }

  private void writeBundle(String name, List<String> codes, List<String> pieces, Random random) {
    for (String suffix : SUFFIXES) {
      StringBuilder lines = new StringBuilder();
      for (String code : codes) {
        if (suffix.isEmpty() || random.nextInt(3) > 0) {
          lines.append(
              random
                  .ints(1 + random.nextInt(3), 0, pieces.size())
                  .mapToObj(pieces::get)
                  .collect(Collectors.joining(" ", code + "=", "\n")));
        }
      }
      FileHelpers.write(folder.resolve(name + suffix + ".properties"), lines.toString());
    }
  }

  private Translations load(String name) {
    return CompiledApp.loadFiles(folder, name + ".properties");
  }

  private AbstractMessageSource springSource(String... names) throws IOException {
    ResourceBundleMessageSource source = new ResourceBundleMessageSource();
    source.setBasenames(names);
    source.setDefaultEncoding("UTF-8");
    source.setFallbackToSystemLocale(false);
    source.setBundleClassLoader(new URLClassLoader(new URL[] {folder.toUri().toURL()}, null));
    return source;
  }
}
