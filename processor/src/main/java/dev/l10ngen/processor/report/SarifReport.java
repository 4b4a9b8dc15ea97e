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
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Writes a report in SARIF 2.1.0, which code-scanning services and IDEs read. */
final class SarifReport {
  private static final String ROOT_URI_BASE_ID = "SRCROOT";

  /** GitHub rejects a run with more results than this. */
  private static final int MAX_RESULTS = 25_000;

  /** GitHub rejects a file that is larger than this after gzip. */
  private static final int MAX_COMPRESSED_BYTES = 10_000_000;

  private static final Comparator<Finding> MOST_SERIOUS_FIRST =
      Comparator.comparing(Finding::severity)
          .reversed()
          .thenComparing(Finding::rule, RuleCount.WORST_FIRST);

  private SarifReport() {}

  /** Writes the findings, most serious first, and leaves out those that GitHub has no room for. */
  static RenderedReport render(Report report, Path root) {
    List<Finding> findings = report.findings().stream().sorted(MOST_SERIOUS_FIRST).toList();
    SarifFingerprints fingerprints = new SarifFingerprints(findings, root);
    int count = Math.min(findings.size(), MAX_RESULTS);
    while (true) {
      List<String> omissions = describeOmissions(findings, count);
      String text =
          write(report.withFindings(findings.subList(0, count)), omissions, fingerprints, root);
      long size = compressedSizeOf(text);
      if (size <= MAX_COMPRESSED_BYTES || count == 0) {
        return new RenderedReport(text, omissions);
      }
      count = (int) (count * 0.95 * MAX_COMPRESSED_BYTES / size);
    }
  }

  private static List<String> describeOmissions(List<Finding> findings, int keptCount) {
    if (keptCount == findings.size()) {
      return List.of();
    }
    return List.of(
        String.format(
            Locale.ROOT,
            "the SARIF report has the %,d most serious of %,d findings, because GitHub accepts at most %s. It leaves out %s. A report in another format lists them all.",
            keptCount,
            findings.size(),
            keptCount == MAX_RESULTS ? "that many" : "10 MB after compression",
            RuleCount.countByRule(findings.subList(keptCount, findings.size())).stream()
                .map(
                    it ->
                        String.format(Locale.ROOT, "%,d of %s", it.findingCount(), it.rule().id()))
                .collect(Collectors.joining(", "))));
  }

  private static long compressedSizeOf(String text) {
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(compressed)) {
      out.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return compressed.size();
  }

  private static String write(
      Report report, List<String> omissions, SarifFingerprints fingerprints, Path root) {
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
                    Stream.concat(
                            omissions.stream().map(it -> notificationToJson("warning", it)),
                            ReportNotes.listInFull(report).stream()
                                .map(it -> notificationToJson("note", it)))
                        .toList())),
            "columnKind",
            "utf16CodeUnits",
            "results",
            report.findings().stream()
                .map(finding -> resultToJson(finding, fingerprints.of(finding), rules, root))
                .toList());
    return JsonWriter.toPrettyJson(
        object(
            "$schema", "https://json.schemastore.org/sarif-2.1.0.json",
            "version", "2.1.0",
            "runs", List.of(run)));
  }

  private static Object notificationToJson(String level, String text) {
    return object("level", level, "message", object("text", escapeMessage(text)));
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

  private static Object resultToJson(
      Finding finding, String fingerprint, List<Rule> rules, Path root) {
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
        // GitHub reads no fingerprint with another name.
        "partialFingerprints", object("primaryLocationLineHash", fingerprint),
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
