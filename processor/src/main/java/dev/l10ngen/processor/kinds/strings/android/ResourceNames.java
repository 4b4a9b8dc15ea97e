package dev.l10ngen.processor.kinds.strings.android;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.input.Sha256;
import dev.l10ngen.processor.kinds.strings.model.Key;
import dev.l10ngen.processor.kinds.strings.model.Table;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** The names that keys get as resources, where all tables share one namespace. */
final class ResourceNames {
  private static final Problem COLLIDES =
      new Problem(
          Rule.CONVERSION,
          "\"{0}\" would have the same name on Android as another key: {1}",
          "Written instead: {2}.");
  private static final Pattern SPELLABLE = Pattern.compile("[\\w.-]{1,120}");
  private static final int LONGEST_STEM = 48;
  private static final int DIGITS = 8;

  private ResourceNames() {}

  /** By table and key. {@code prefixes} are by table. */
  static Outcome<Map<List<String>, String>> of(List<Table> tables, Map<String, String> prefixes) {
    Map<String, List<Key>> byName = new TreeMap<>();
    for (Key key : Key.of(tables)) {
      String whole = prefixes.getOrDefault(key.table(), "") + key.name();
      byName
          .computeIfAbsent(
              SPELLABLE.matcher(whole).matches()
                  ? legal(whole)
                  : legal(stem(whole)) + suffix(whole),
              unused -> new ArrayList<>(1))
          .add(key);
    }
    Map<List<String>, String> names = new HashMap<>();
    Set<String> taken = new HashSet<>(byName.keySet());
    List<Finding> findings = new ArrayList<>();
    byName.forEach(
        (name, keys) -> {
          for (Key key : keys) {
            String own = name;
            if (keys.size() > 1
                && !(name.equals(key.name()) && prefixes.getOrDefault(key.table(), "").isEmpty())) {
              do {
                own += suffix(key.table() + "\0" + key.name());
              } while (!taken.add(own));
              findings.add(
                  COLLIDES.at(key.entry().position(), key.name(), name, own).about(key.name()));
            }
            names.put(List.of(key.table(), key.name()), own);
          }
        });
    return new Outcome<>(names, findings);
  }

  /** Its ASCII words in lower case, joined by underscores. */
  static String stem(String text) {
    String words =
        Normalizer.normalize(text.replaceAll("%[0-9$.]*+l*+[@a-z]", " "), Normalizer.Form.NFD)
            .replaceAll("[\\p{M}'\u2019]", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]++", "_");
    String stem =
        words.substring(0, Math.min(words.length(), LONGEST_STEM)).replaceAll("^_|_$", "");
    return stem.isEmpty() ? "text" : stem;
  }

  private static String legal(String name) {
    String plain = name.replace('.', '_').replace('-', '_');
    return Character.isDigit(plain.charAt(0))
        ? "_" + plain
        : SourceVersion.isKeyword(plain) ? plain + "_" : plain;
  }

  static String suffix(String text) {
    return "_" + Sha256.hex(text.getBytes(UTF_8)).substring(0, DIGITS);
  }
}
