package dev.l10ngen.benchmarks.usage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** Generates a Swift app of a given size, in which one key in ten is unused. */
record SyntheticApp(int megabytes, int tableFolderCount) {
  private static final int KEYS_PER_TABLE = 300;
  private static final int FILE_SIZE = 10_000;
  private static final List<String> LOCALES = List.of("en", "de", "fr", "ja", "pl");
  private static final List<String> WORDS =
      List.of(
          ("account action alert album badge basket button cache cell chart colour count cover draft entry feed"
                  + " filter folder header index item label layout list menu model note offer order page panel"
                  + " player price queue report route row search session sheet state store task theme user view")
              .split(" "));

  int unusedKeyCount() {
    return tableFolderCount * KEYS_PER_TABLE / 10;
  }

  Path writeTo(Path root) throws IOException {
    for (int folder = 0; folder < tableFolderCount; folder++) {
      StringBuilder table = new StringBuilder();
      StringBuilder calls = new StringBuilder();
      for (int key = 0; key < KEYS_PER_TABLE; key++) {
        String name = "module" + folder + ".screen" + key / 10 + ".text" + key % 10;
        table.append('"').append(name).append("\" = \"Text of %@\";\n");
        calls.append(key % 10 == 0 ? "" : "NSLocalizedString(\"" + name + "\", comment: \"\")\n");
      }
      for (String locale : LOCALES) {
        writeFile(
            root.resolve("Module" + folder + "/" + locale + ".lproj/Localizable.strings"), table);
      }
      writeFile(root.resolve("Module" + folder + "/Texts.swift"), calls);
    }
    Random random = new Random(1);
    for (int file = 0; file < megabytes * (1_000_000 / FILE_SIZE); file++) {
      writeFile(
          root.resolve("Code/Part" + file / 100 + "/File" + file + ".swift"), generateCode(random));
    }
    return root;
  }

  /**
   * Generates Swift code that is harder to scan than a real app's: few names repeat, and lookups
   * and interpolated strings are more common.
   */
  private static CharSequence generateCode(Random random) {
    StringBuilder code = new StringBuilder();
    while (code.length() < FILE_SIZE) {
      code.append(
          """
            /// Shows the %1$s, unless the %2$s is still loading.
            func %1$s(for %2$s: Model, animated: Bool) -> String {
              guard let first = %2$s.%3$s.first(where: { $0.isEnabled }) else { return "%4$s" }
              log.debug("%3$s of \\(first.name) at \\(Date())")
              view.%4$s.isHidden = !animated && first.count > 3
              return NSLocalizedString("module0.screen0.text%5$d", comment: "")
            }

          """
              .formatted(
                  randomIdentifier(random),
                  randomIdentifier(random),
                  randomIdentifier(random),
                  randomIdentifier(random),
                  1 + random.nextInt(9)));
    }
    return code;
  }

  private static String randomIdentifier(Random random) {
    return WORDS.get(random.nextInt(WORDS.size()))
        + "_"
        + WORDS.get(random.nextInt(WORDS.size()))
        + random.nextInt(100);
  }

  private static void writeFile(Path file, CharSequence text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
