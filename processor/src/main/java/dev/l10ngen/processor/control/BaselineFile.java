package dev.l10ngen.processor.control;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.processor.emit.JsonText;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.input.InputFile;
import dev.l10ngen.processor.input.Json;
import dev.l10ngen.processor.input.Node;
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

/** The stored form of a baseline: sorted JSON with one key a line, so that it merges well. */
final class BaselineFile {
  private static final String VERSION = "baselineVersion";
  private static final Comparator<Scope> ORDER =
      Comparator.comparing(Scope::file).thenComparing(Scope::rule).thenComparing(Scope::locale);

  /** What a group of accepted keys shares. The rule is an id, which may be a later release's. */
  record Scope(String file, String rule, String locale) {}

  private BaselineFile() {}

  static Map<Scope, Set<String>> read(Path file) throws Refusal {
    try {
      return accepted(
          Json.read(InputFile.read(file, Optional.empty()).text()).asDict("a baseline"));
    } catch (Refusal refusal) {
      Finding finding = refusal.finding();
      Position position = Objects.requireNonNullElse(finding.position(), Position.of(file));
      throw finding.rule() == Rule.SYNTAX
          ? new Refusal(ControlProblems.BROKEN_BASELINE.at(position, finding.message()))
          : refusal;
    }
  }

  private static Map<Scope, Set<String>> accepted(Node.Dict root) throws Refusal {
    String version = root.text(VERSION);
    if (version.isEmpty()) {
      throw new Refusal(ControlProblems.NOT_A_BASELINE.at(root.position()));
    }
    if (!version.equals("1")) {
      throw new Refusal(ControlProblems.NEWER_BASELINE.at(root.position(), version));
    }
    Map<Scope, Set<String>> accepted = new HashMap<>();
    for (Node item : root.items("accepted")) {
      Node.Dict group = item.asDict("an item of \"accepted\"");
      Scope scope = new Scope(group.text("file"), group.text("rule"), group.text("locale"));
      for (Node key : group.items("keys")) {
        accepted.computeIfAbsent(scope, it -> new HashSet<>()).add(key.asString("a key").value());
      }
    }
    return accepted;
  }

  /** A slip in the name must not replace some other file. A baseline with conflicts is fine. */
  static void checkReplaceable(Path file) throws Refusal {
    if (Files.exists(file)) {
      String content = new String(InputFile.read(file, Optional.empty()).bytes(), UTF_8);
      if (!content.isBlank() && !content.contains(VERSION)) {
        throw new Refusal(ControlProblems.NOT_A_BASELINE.at(Position.of(file)));
      }
    }
  }

  static String write(Map<Scope, Set<String>> accepted) {
    List<Object> groups = new ArrayList<>();
    for (Scope scope : accepted.keySet().stream().sorted(ORDER).toList()) {
      Map<String, Object> group = JsonText.object("file", scope.file(), "rule", scope.rule());
      if (!scope.locale().isEmpty()) {
        group.put("locale", scope.locale());
      }
      group.put("keys", new TreeSet<>(accepted.getOrDefault(scope, Set.of())));
      groups.add(group);
    }
    return JsonText.indented(JsonText.object(VERSION, 1, "accepted", groups));
  }
}
