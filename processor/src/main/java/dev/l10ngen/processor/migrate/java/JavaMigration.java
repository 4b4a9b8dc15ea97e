package dev.l10ngen.processor.migrate.java;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.tools.ToolProvider;

/**
 * The changes that move an app's Java code to the accessors. Nothing is written here.
 *
 * @param contents the new content of each file that changes
 * @param directives the comment lines to add, by the position of their keys
 * @param replacedTypes the simple names of the types whose methods are no longer called in some
 *     place
 */
public record JavaMigration(
    Map<Path, String> contents,
    Map<Position, String> directives,
    int migratedCount,
    List<SkippedCall> skippedCalls,
    Set<String> replacedTypes) {
  /** A lookup that stays as it is. */
  public record SkippedCall(Position position, String reason) {}

  /**
   * Plans the migration. A file that cannot be parsed is a finding.
   *
   * @param declaresParameters whether to propose directives
   */
  public static Outcome<JavaMigration> plan(
      List<SourceFile> files,
      List<Path> classPath,
      JavaAccessors accessors,
      boolean declaresParameters) {
    List<Finding> findings = new ArrayList<>();
    JavaSources sources =
        new JavaSources(ToolProvider.getSystemJavaCompiler(), files, classPath, findings);
    AccessorCallCheck check =
        new AccessorCallCheck(sources, accessors.options(), declaresParameters);
    Map<Path, String> contents = new LinkedHashMap<>();
    List<JavaFileMigrator.MigratedCall> migrated = new ArrayList<>();
    List<SkippedCall> skipped = new ArrayList<>();
    sources
        .files()
        .forEach(
            (unit, file) -> {
              JavaFileMigrator migrator =
                  new JavaFileMigrator(sources, unit, file, accessors, check);
              String content = migrator.rewrite();
              if (!migrator.migrated.isEmpty()) {
                contents.put(file.path(), content);
              }
              migrated.addAll(migrator.migrated);
              skipped.addAll(migrator.skipped);
            });
    Set<String> replacedTypes = new TreeSet<>();
    for (JavaFileMigrator.MigratedCall call : migrated) {
      replacedTypes.add(
          List.of("", "String", "MessageFormat").contains(call.receiverType())
              ? "ResourceBundle"
              : call.receiverType());
    }
    return new Outcome<>(
        new JavaMigration(
            contents,
            declaresParameters ? new ParameterDeclarer(sources).propose(migrated) : Map.of(),
            migrated.size(),
            skipped,
            replacedTypes),
        findings);
  }
}
