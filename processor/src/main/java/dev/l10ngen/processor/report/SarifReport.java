package dev.l10ngen.processor.report;

import static dev.l10ngen.core.io.JsonWriter.object;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.Severity;
import dev.l10ngen.core.io.JsonWriter;
import dev.l10ngen.core.io.PortablePath;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Writes a report in SARIF 2.1.0, which code-scanning services and IDEs read. */
final class SarifReport {
  private static final String ROOT_URI_BASE_ID = "SRCROOT";

  private SarifReport() {}

  static String write(Report report, Path root) {
    List<Rule> rules = report.findings().stream().map(Finding::rule).distinct().sorted().toList();
    String rootUri = root.toAbsolutePath().normalize().toUri().toASCIIString().replaceAll("/$", "");
    Object driver =
        object("name", "L10nGen", "rules", rules.stream().map(SarifReport::ruleToJson).toList());
    Object run =
        object(
            "tool",
            object("driver", driver),
            "originalUriBaseIds",
            object(ROOT_URI_BASE_ID, object("uri", rootUri + "/")),
            "invocations",
            List.of(
                object(
                    "executionSuccessful",
                    true,
                    "toolExecutionNotifications",
                    ReportNotes.listInFull(report).stream()
                        .map(
                            note ->
                                object(
                                    "level",
                                    "note",
                                    "message",
                                    object("text", escapeMessage(note))))
                        .toList())),
            "columnKind",
            "utf16CodeUnits",
            "results",
            report.findings().stream().map(finding -> resultToJson(finding, rules, root)).toList());
    return JsonWriter.toPrettyJson(
        object(
            "$schema", "https://json.schemastore.org/sarif-2.1.0.json",
            "version", "2.1.0",
            "runs", List.of(run)));
  }

  private static Object ruleToJson(Rule rule) {
    Object defaults =
        rule.defaultSeverity() == Severity.OFF
            ? object("enabled", false)
            : object("level", rule.defaultSeverity().label());
    return object(
        "id", rule.id(),
        "shortDescription", object("text", rule.summary()),
        "defaultConfiguration", defaults);
  }

  private static Object resultToJson(Finding finding, List<Rule> rules, Path root) {
    Position position = finding.position();
    return object(
        "ruleId", finding.rule().id(),
        "ruleIndex", rules.indexOf(finding.rule()),
        "level", finding.severity().label(),
        "message", object("text", escapeMessage(finding.message() + ". " + finding.fix()).strip()),
        "locations",
            List.of(
                locationToJson(
                    position == null ? Position.of(findProjectFile(root)) : position, root)),
        "properties",
            object(
                "key",
                finding.key(),
                "locale",
                finding.texts() == null ? null : finding.localeTag()));
  }

  /**
   * Returns a project file to attach a finding without a position to, because code scanning rejects
   * the whole log if one result has no location.
   */
  private static Path findProjectFile(Path root) {
    return Stream.of(
            "swiftgen.yml",
            "pom.xml",
            "build.gradle.kts",
            "build.gradle",
            "Package.swift",
            "README.md")
        .map(root::resolve)
        .filter(Files::exists)
        .findFirst()
        .orElse(root);
  }

  /**
   * Escapes a message, in which SARIF would read braces as a placeholder and [text](target) as a
   * link.
   */
  private static String escapeMessage(String text) {
    String escaped = text.replace("{", "{{").replace("}", "}}");
    return escaped.contains("](") ? escaped.replace("[", "\\[").replace("]", "\\]") : escaped;
  }

  private static Object locationToJson(Position position, Path root) {
    String path = PortablePath.relativize(root, position.path());
    boolean isRelativeToRoot =
        position.path().getFileSystem().equals(root.getFileSystem()) && !Path.of(path).isAbsolute();
    Object artifact =
        isRelativeToRoot
            ? object(
                "uri", path.isEmpty() ? "." : percentEncode(path), "uriBaseId", ROOT_URI_BASE_ID)
            : object("uri", position.path().toUri().toASCIIString());
    Object region = object("startLine", position.line(), "startColumn", position.column());
    return object("physicalLocation", object("artifactLocation", artifact, "region", region));
  }

  private static String percentEncode(String path) {
    return URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
  }
}
