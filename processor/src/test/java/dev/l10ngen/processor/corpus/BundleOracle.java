package dev.l10ngen.processor.corpus;

import dev.l10ngen.processor.testing.GeneratedCode;
import dev.l10ngen.runtime.Message;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Calls every accessor of a generated class in every locale of its bundle, and compares the results
 * with those of {@code ResourceBundle} and a {@code MessageFormat}. It has a main method so that it
 * can also run on another JDK.
 *
 * @param formatsAll whether the project passes texts without arguments through the format too
 */
record BundleOracle(Path folder, String name, boolean icu, boolean formatsAll, Path classes) {
  private static final List<Number> NUMBERS =
      List.of(
          0,
          1,
          2,
          5,
          21,
          1234,
          1_234_567_890_123L,
          -3,
          2.5,
          new BigDecimal("12345678901234567890.125"));
  private static final Pattern NAME = Pattern.compile("\\{(\\w+)[,}]");

  /** Prints a {@link #report} for each group of five arguments. */
  public static void main(String[] words) throws Exception {
    for (int i = 0; i < words.length; i += 5) {
      BundleOracle oracle =
          new BundleOracle(
              Path.of(words[i]),
              words[i + 1],
              Boolean.parseBoolean(words[i + 2]),
              Boolean.parseBoolean(words[i + 3]),
              Path.of(words[i + 4]));
      oracle.report().forEach(System.out::println);
    }
  }

  List<String> asArguments() {
    return Stream.of(folder, name, icu, formatsAll, classes).map(Object::toString).toList();
  }

  /**
   * Returns the number of texts, followed by {@code tag key} for each text that differs or that the
   * format rejects.
   */
  List<String> report() throws Exception {
    GeneratedCode app = new GeneratedCode(classes, classes);
    List<String> lines = new ArrayList<>();
    List<String> suffixes = suffixes();
    int count = 0;
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
      for (Map.Entry<String, Method> accessor : app.accessors().entrySet()) {
        Method method = takingDates(accessor.getValue());
        String key = keyOf(app, accessor.getKey(), method);
        for (String suffix : suffixes) {
          Locale locale = Locale.forLanguageTag(suffix.replace('_', '-'));
          count++;
          if (!agrees(method, key, locale, loader)) {
            lines.add(locale.toLanguageTag() + " " + key);
          }
        }
      }
    }
    lines.add(0, count + " texts");
    return lines;
  }

  private static Method takingDates(Method method) throws NoSuchMethodException {
    Class<?>[] types = method.getParameterTypes();
    Arrays.asList(types).replaceAll(it -> it == TemporalAccessor.class ? Date.class : it);
    return method.getDeclaringClass().getMethod(method.getName(), types);
  }

  /**
   * Returns an accessor's key. The deferred class has the same method names, and its messages
   * expose their keys.
   */
  private static String keyOf(GeneratedCode app, String path, Method method)
      throws NoSuchMethodException {
    Class<?>[] types = method.getParameterTypes();
    Method deferred =
        app.loadClass("Later" + path.substring("L10n".length(), path.lastIndexOf('.')))
            .getMethod(method.getName(), Arrays.copyOfRange(types, 1, types.length));
    return ((Message) GeneratedCode.invokeStatic(deferred, samples(method, 0, ""))).key();
  }

  private List<String> suffixes() {
    return Stream.of(folder.toFile().list())
        .filter(it -> it.endsWith(".properties"))
        .map(it -> it.replaceFirst("^" + name + "_?", "").replace(".properties", ""))
        .map(it -> it.isEmpty() ? "en" : it)
        .distinct()
        .sorted()
        .toList();
  }

  private boolean agrees(Method method, String key, Locale locale, ClassLoader loader) {
    String pattern = pattern(key, locale, loader);
    if (method.getParameterCount() == 1 && !formatsAll) {
      return pattern.equals(GeneratedCode.invokeStatic(method, locale));
    }
    List<String> names = names(pattern(key, Locale.ENGLISH, loader));
    int rounds = method.getParameterCount() == 1 ? 1 : NUMBERS.size() + 1;
    for (int round = 0; round < rounds; round++) {
      boolean words = round == NUMBERS.size();
      Object[] values = samples(method, round, words ? "<é'{0}>" : "");
      String expected;
      try {
        expected = format(pattern, locale, names, values);
      } catch (IllegalArgumentException rejected) {
        // A translation may format as a number an argument that has no type in the base text.
        return words;
      }
      Object[] all = Stream.concat(Stream.of(locale), Stream.of(values)).toArray();
      if (!expected.equals(GeneratedCode.invokeStatic(method, all))) {
        return false;
      }
    }
    return true;
  }

  private String format(String pattern, Locale locale, List<String> names, Object[] values) {
    if (!icu) {
      return new MessageFormat(pattern, locale).format(values);
    }
    Map<String, Object> named = new HashMap<>();
    for (int i = 0; i < values.length; i++) {
      named.put(names.get(0).matches("\\d") ? Integer.toString(i) : names.get(i), values[i]);
    }
    return new com.ibm.icu.text.MessageFormat(pattern, locale).format(named);
  }

  private static List<String> names(String base) {
    return NAME.matcher(base).results().map(it -> it.group(1)).distinct().toList();
  }

  private static Object[] samples(Method method, int round, String word) {
    Object[] values = new Object[method.getParameterCount() - 1];
    for (int i = 0; i < values.length; i++) {
      Class<?> type = method.getParameterTypes()[i + 1];
      boolean open = type == Object.class && !word.isEmpty();
      values[i] =
          type == Date.class
              ? new Date(1_000_000_000_000L + round * 4_000_000_000L)
              : open ? word + i : NUMBERS.get((round + i) % NUMBERS.size());
    }
    return values;
  }

  private String pattern(String key, Locale locale, ClassLoader loader) {
    return ResourceBundle.getBundle(name, locale, loader, new OwnFilesOnly()).getString(key);
  }

  /** Finds files as the project does, but never those of the default locale. */
  private final class OwnFilesOnly extends ResourceBundle.Control {
    @Override
    public Locale getFallbackLocale(String baseName, Locale locale) {
      return null;
    }

    @Override
    public String toBundleName(String baseName, Locale locale) {
      boolean root = locale.equals(Locale.ROOT);
      if (icu) {
        return root ? "en" : locale.toLanguageTag();
      }
      return root && !folder.resolve(name + ".properties").toFile().exists()
          ? name + "_en"
          : super.toBundleName(baseName, locale);
    }
  }
}
