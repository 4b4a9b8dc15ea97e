package dev.l10ngen.benchmarks.usage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A Java app that looks its texts up by key, with the proportions of a real desktop app: ten
 * lookups in each 300 lines, and ten locales.
 */
final class SyntheticJavaApp {
  static final int CALL_COUNT = 3_500;

  private static final int CALLS_PER_CLASS = 10;
  private static final List<String> SUFFIXES =
      List.of("", "_de", "_es", "_fr", "_it", "_ja", "_nl", "_pl", "_ru", "_tr");
  private static final String METHOD =
      """

        /** Builds the rows of one section. */
        List<String> section%1$d(Map<String, Integer> sizes, String name, int count) {
          List<String> rows = new ArrayList<>();
          rows.add(%2$s);
          for (Map.Entry<String, Integer> entry : sizes.entrySet()) {
            if (entry.getKey().startsWith("size.") && entry.getValue() > LIMIT) {
              rows.add(entry.getKey().substring(5) + "=" + Math.min(entry.getValue(), count));
            } else if (name.equals("all")) {
              rows.add(String.valueOf(entry.getValue()));
            }
          }
          StringBuilder summary = new StringBuilder(name);
          for (int i = 0; i < rows.size(); i++) {
            summary.append(i).append(", ").append(rows.get(i).trim());
          }
          try {
            sizes.put(summary.toString(), Integer.parseInt(name));
          } catch (NumberFormatException e) {
            sizes.remove(name);
          }
          rows.removeIf(row -> row.isEmpty() || row.length() > LIMIT);
          rows.sort(Comparator.comparing(String::length));
          if (rows.size() > count) {
            return rows.subList(0, count);
          }
          return rows;
        }
      """;
  private static final String CLASS =
      """
      package app;

      import java.text.MessageFormat;
      import java.util.*;

      class Screen%d {
        private static final int LIMIT = 80;
        private static final ResourceBundle TEXTS = ResourceBundle.getBundle("messages");
      %s}
      """;

  private SyntheticJavaApp() {}

  /**
   * Writes the code to {@code src} and the texts to {@code res}, and returns the Java files. One
   * further lookup has a wrong key.
   */
  static List<Path> writeTo(Path root) throws IOException {
    Path sources = Files.createDirectories(root.resolve("src/app"));
    List<Path> files = new ArrayList<>();
    StringBuilder texts = new StringBuilder();
    for (int screen = 0; screen < CALL_COUNT / CALLS_PER_CLASS; screen++) {
      StringBuilder methods = new StringBuilder();
      for (int call = 0; call < CALLS_PER_CLASS; call++) {
        String key = "screen" + screen + ".label" + call;
        String lookup = "TEXTS.getString(\"" + key + "\")";
        texts
            .append(key)
            .append(
                call < 2
                    ? "=The file {0} has {1} entries\n"
                    : "=Choose the file that you want to open\n");
        methods.append(
            METHOD.formatted(
                call, call < 2 ? "MessageFormat.format(" + lookup + ", name, count)" : lookup));
      }
      methods.append(
          screen == 0
              ? METHOD.formatted(CALLS_PER_CLASS, "TEXTS.getString(\"screen0.lable\")")
              : "");
      files.add(
          Files.writeString(
              sources.resolve("Screen" + screen + ".java"), CLASS.formatted(screen, methods)));
    }
    for (String suffix : SUFFIXES) {
      Files.writeString(
          Files.createDirectories(root.resolve("res")).resolve("messages" + suffix + ".properties"),
          texts);
    }
    return files;
  }
}
