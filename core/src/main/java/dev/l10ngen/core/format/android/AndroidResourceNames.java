package dev.l10ngen.core.format.android;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.io.Sha256;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.StringTable;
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

/**
 * Assigns a valid, unique Android resource name to each key of the converted tables, which all
 * share one namespace on Android.
 */
final class AndroidResourceNames {
  private static final Problem NAME_COLLISION =
      new Problem(
          Rule.CONVERSION,
          "\"{0}\" would have the same name on Android as another key: {1}",
          "Written instead: {2}.");
  private static final Pattern IDENTIFIER_LIKE_KEY = Pattern.compile("[\\w.-]{1,120}");
  private static final int MAX_SLUG_LENGTH = 48;
  private static final int HASH_LENGTH = 8;

  private AndroidResourceNames() {}

  /**
   * Returns the resource names, keyed by {@code List.of(tableName, key)}.
   *
   * @param prefixes the prefix for each table's resource names, by table name
   */
  static Outcome<Map<List<String>, String>> assign(
      List<StringTable> tables, Map<String, String> prefixes) {
    Map<String, List<IndexedKey>> byName = new TreeMap<>();
    for (IndexedKey key : IndexedKey.allOf(tables)) {
      String prefixedKey = prefixes.getOrDefault(key.tableName(), "") + key.name();
      byName
          .computeIfAbsent(
              IDENTIFIER_LIKE_KEY.matcher(prefixedKey).matches()
                  ? toLegalName(prefixedKey)
                  : toLegalName(slugify(prefixedKey)) + hashSuffix(prefixedKey),
              unused -> new ArrayList<>(1))
          .add(key);
    }
    Map<List<String>, String> names = new HashMap<>();
    Set<String> taken = new HashSet<>(byName.keySet());
    List<Finding> findings = new ArrayList<>();
    byName.forEach(
        (name, keys) -> {
          for (IndexedKey key : keys) {
            String uniqueName = name;
            if (keys.size() > 1
                && !(name.equals(key.name())
                    && prefixes.getOrDefault(key.tableName(), "").isEmpty())) {
              do {
                uniqueName += hashSuffix(key.tableName() + "\0" + key.name());
              } while (!taken.add(uniqueName));
              findings.add(
                  NAME_COLLISION
                      .at(key.entry().position(), key.name(), name, uniqueName)
                      .withKey(key.name()));
            }
            names.put(List.of(key.tableName(), key.name()), uniqueName);
          }
        });
    return new Outcome<>(names, findings);
  }

  /**
   * Returns the text's ASCII words in lower case, joined by underscores. For example, "Delete %d
   * files?" becomes {@code delete_files}.
   */
  static String slugify(String text) {
    String words =
        Normalizer.normalize(text.replaceAll("%[0-9$.]*+l*+[@a-z]", " "), Normalizer.Form.NFD)
            .replaceAll("[\\p{M}'\u2019]", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]++", "_");
    String stem =
        words.substring(0, Math.min(words.length(), MAX_SLUG_LENGTH)).replaceAll("^_|_$", "");
    return stem.isEmpty() ? "text" : stem;
  }

  private static String toLegalName(String name) {
    String identifier = name.replace('.', '_').replace('-', '_');
    return Character.isDigit(identifier.charAt(0))
        ? "_" + identifier
        : SourceVersion.isKeyword(identifier) ? identifier + "_" : identifier;
  }

  static String hashSuffix(String text) {
    return "_" + Sha256.hex(text.getBytes(UTF_8)).substring(0, HASH_LENGTH);
  }
}
