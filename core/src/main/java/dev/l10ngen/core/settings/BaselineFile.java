package dev.l10ngen.core.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.io.DataNode;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.JsonNodeReader;
import dev.l10ngen.core.io.JsonWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Reads and writes a baseline file. It is sorted JSON with one key per line, so that it merges
 * well.
 */
final class BaselineFile {
  private static final String VERSION_FIELD = "baselineVersion";
  private static final Comparator<Scope> ORDER =
      Comparator.comparing(Scope::file).thenComparing(Scope::rule).thenComparing(Scope::locale);

  /**
   * The file, rule and locale that a group of accepted keys shares. The rule is kept as an id,
   * because it may come from a later release.
   */
  record Scope(String file, String rule, String locale) {}

  private BaselineFile() {}

  static Map<Scope, Set<String>> read(Path file) throws InvalidInputException {
    try {
      return parseAccepted(
          JsonNodeReader.read(InputFile.read(file, Optional.empty()).decode())
              .asDict("a baseline"));
    } catch (InvalidInputException e) {
      Finding finding = e.finding();
      Position position = Objects.requireNonNullElse(finding.position(), Position.of(file));
      throw finding.rule() == Rule.SYNTAX
          ? new InvalidInputException(
              SettingsProblems.BROKEN_BASELINE.at(position, finding.message()))
          : e;
    }
  }

  private static Map<Scope, Set<String>> parseAccepted(DataNode.Dict root)
      throws InvalidInputException {
    String version = root.getText(VERSION_FIELD);
    if (version.isEmpty()) {
      throw new InvalidInputException(SettingsProblems.NOT_A_BASELINE.at(root.position()));
    }
    if (!version.equals("1")) {
      throw new InvalidInputException(SettingsProblems.NEWER_BASELINE.at(root.position(), version));
    }
    Map<Scope, Set<String>> accepted = new HashMap<>();
    for (DataNode item : root.getItems("accepted")) {
      DataNode.Dict group = item.asDict("an item of \"accepted\"");
      Scope scope =
          new Scope(group.getText("file"), group.getText("rule"), group.getText("locale"));
      for (DataNode key : group.getItems("keys")) {
        accepted.computeIfAbsent(scope, it -> new HashSet<>()).add(key.asString("a key").value());
      }
    }
    return accepted;
  }

  /**
   * Throws if the file exists and is not a baseline, so that a mistyped name cannot overwrite
   * another file. A baseline with merge conflicts may be replaced.
   */
  static void checkReplaceable(Path file) throws InvalidInputException {
    if (Files.exists(file)) {
      String content = new String(InputFile.readUnprotected(file, Optional.empty()).bytes(), UTF_8);
      if (!content.isBlank() && !content.contains(VERSION_FIELD)) {
        throw new InvalidInputException(SettingsProblems.NOT_A_BASELINE.at(Position.of(file)));
      }
    }
  }

  static String write(Map<Scope, Set<String>> accepted) {
    List<Object> groups = new ArrayList<>();
    for (Scope scope : accepted.keySet().stream().sorted(ORDER).toList()) {
      Map<String, Object> group = JsonWriter.object("file", scope.file(), "rule", scope.rule());
      if (!scope.locale().isEmpty()) {
        group.put("locale", scope.locale());
      }
      group.put("keys", new TreeSet<>(accepted.getOrDefault(scope, Set.of())));
      groups.add(group);
    }
    return JsonWriter.toPrettyJson(JsonWriter.object(VERSION_FIELD, 1, "accepted", groups));
  }
}
