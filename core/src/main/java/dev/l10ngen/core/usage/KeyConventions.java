package dev.l10ngen.core.usage;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.model.StringTable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * The conventions by which platforms and libraries read keys of one file type, such as Spring's
 * {@code typeMismatch}. They are listed in the resource {@code key-conventions.txt}.
 */
public record KeyConventions(List<Pattern> usedKeys, List<Pattern> variantMarkers) {
  private static final Map<String, KeyConventions> BY_EXTENSION = new ConcurrentHashMap<>();

  public static KeyConventions of(StringTable table) {
    return BY_EXTENSION.computeIfAbsent(
        Folders.extensionOf(table.base().files().get(0)), KeyConventions::load);
  }

  private static KeyConventions load(String extension) {
    try (InputStream in =
        Objects.requireNonNull(KeyConventions.class.getResourceAsStream("key-conventions.txt"))) {
      List<String[]> lines =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .filter(line -> !line.isBlank() && !line.startsWith("#"))
              .map(line -> line.split(" ", 3))
              .filter(fields -> List.of(fields[1].split(",", -1)).contains(extension))
              .toList();
      return new KeyConventions(patternsOf("used", lines), patternsOf("variant", lines));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Pattern> patternsOf(String kind, List<String[]> lines) {
    return lines.stream()
        .filter(fields -> fields[0].equals(kind))
        .map(fields -> Pattern.compile(fields[2]))
        .toList();
  }

  public boolean isUsed(String key) {
    return usedKeys.stream().anyMatch(pattern -> pattern.matcher(key).matches());
  }

  /**
   * Returns the key that a variant belongs to, such as {@code seats} for {@code seats[few]}. Any
   * other key is returned as it is.
   */
  String ownerOf(String key) {
    String owner = key;
    for (Pattern marker : variantMarkers) {
      owner = marker.matcher(owner).replaceFirst("");
    }
    return owner;
  }
}
