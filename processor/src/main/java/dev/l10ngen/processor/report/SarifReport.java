package dev.l10ngen.processor.report;

import static dev.l10ngen.processor.emit.JsonText.object;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.processor.emit.JsonText;
import dev.l10ngen.processor.emit.PortablePath;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.findings.Severity;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A report in SARIF 2.1.0, which code-scanning services and IDEs read. */
final class SarifReport {
  private static final String ROOT = "SRCROOT";

  private SarifReport() {}

  static String write(Report report, Path root) {
    List<Rule> rules = report.findings().stream().map(Finding::rule).distinct().sorted().toList();
    String rootUri = root.toAbsolutePath().normalize().toUri().toASCIIString().replaceAll("/$", "");
    Object driver =
        object("name", "L10nGen", "rules", rules.stream().map(SarifReport::rule).toList());
    Object run =
        object(
            "tool",
            object("driver", driver),
            "originalUriBaseIds",
            object(ROOT, object("uri", rootUri + "/")),
            "invocations",
            List.of(
                object(
                    "executionSuccessful",
                    true,
                    "toolExecutionNotifications",
                    report.notes().stream()
                        .map(
                            note -> object("level", "note", "message", object("text", plain(note))))
                        .toList())),
            "columnKind",
            "utf16CodeUnits",
            "results",
            report.findings().stream().map(each -> result(each, rules, root)).toList());
    return JsonText.indented(
        object(
            "$schema", "https://json.schemastore.org/sarif-2.1.0.json",
            "version", "2.1.0",
            "runs", List.of(run)));
  }

  private static Object rule(Rule rule) {
    Object defaults =
        rule.defaultSeverity() == Severity.OFF
            ? object("enabled", false)
            : object("level", rule.defaultSeverity().label());
    return object(
        "id", rule.id(),
        "shortDescription", object("text", rule.summary()),
        "defaultConfiguration", defaults);
  }

  private static Object result(Finding finding, List<Rule> rules, Path root) {
    Position position = finding.position();
    return object(
        "ruleId", finding.rule().id(),
        "ruleIndex", rules.indexOf(finding.rule()),
        "level", finding.severity().label(),
        "message", object("text", plain(finding.message() + ". " + finding.fix()).strip()),
        "locations",
            List.of(location(position == null ? Position.of(projectFile(root)) : position, root)),
        "properties",
            object(
                "key",
                finding.key(),
                "locale",
                finding.wording() == null ? null : finding.localeTag()));
  }

  /** Code scanning rejects a whole log for one result without a location. */
  private static Path projectFile(Path root) {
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

  /** In a message, SARIF reads braces as a placeholder, and [text](target) as a link. */
  private static String plain(String text) {
    String braced = text.replace("{", "{{").replace("}", "}}");
    return braced.contains("](") ? braced.replace("[", "\\[").replace("]", "\\]") : braced;
  }

  private static Object location(Position position, Path root) {
    String path = PortablePath.from(root, position.path());
    boolean reachable =
        position.path().getFileSystem().equals(root.getFileSystem()) && !Path.of(path).isAbsolute();
    Object artifact =
        reachable
            ? object("uri", path.isEmpty() ? "." : percentEncoded(path), "uriBaseId", ROOT)
            : object("uri", position.path().toUri().toASCIIString());
    Object region = object("startLine", position.line(), "startColumn", position.column());
    return object("physicalLocation", object("artifactLocation", artifact, "region", region));
  }

  private static String percentEncoded(String path) {
    return URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
  }
}
