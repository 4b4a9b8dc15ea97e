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

/** The names that keys get as resources, where all tables share one namespace. */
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

  /** By table and key. {@code prefixes} are by table. */
  static Outcome<Map<List<String>, String>> assign(
      List<StringTable> tables, Map<String, String> prefixes) {
    Map<String, List<IndexedKey>> byName = new TreeMap<>();
    for (IndexedKey key : IndexedKey.allOf(tables)) {
      String whole = prefixes.getOrDefault(key.tableName(), "") + key.name();
      byName
          .computeIfAbsent(
              IDENTIFIER_LIKE_KEY.matcher(whole).matches()
                  ? toLegalName(whole)
                  : toLegalName(slugify(whole)) + hashSuffix(whole),
              unused -> new ArrayList<>(1))
          .add(key);
    }
    Map<List<String>, String> names = new HashMap<>();
    Set<String> taken = new HashSet<>(byName.keySet());
    List<Finding> findings = new ArrayList<>();
    byName.forEach(
        (name, keys) -> {
          for (IndexedKey key : keys) {
            String own = name;
            if (keys.size() > 1
                && !(name.equals(key.name())
                    && prefixes.getOrDefault(key.tableName(), "").isEmpty())) {
              do {
                own += hashSuffix(key.tableName() + "\0" + key.name());
              } while (!taken.add(own));
              findings.add(
                  NAME_COLLISION
                      .at(key.entry().position(), key.name(), name, own)
                      .withKey(key.name()));
            }
            names.put(List.of(key.tableName(), key.name()), own);
          }
        });
    return new Outcome<>(names, findings);
  }

  /** Its ASCII words in lower case, joined by underscores. */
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
    String plain = name.replace('.', '_').replace('-', '_');
    return Character.isDigit(plain.charAt(0))
        ? "_" + plain
        : SourceVersion.isKeyword(plain) ? plain + "_" : plain;
  }

  static String hashSuffix(String text) {
    return "_" + Sha256.hex(text.getBytes(UTF_8)).substring(0, HASH_LENGTH);
  }
}
