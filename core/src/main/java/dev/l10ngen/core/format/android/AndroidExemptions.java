package dev.l10ngen.core.format.android;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.Glob;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.XmlElement;
import dev.l10ngen.core.io.XmlElementReader;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.usage.KeyExemptions;
import dev.l10ngen.core.usage.Verdict;
import dev.l10ngen.core.usage.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * The resources that an Android project keeps on purpose, through {@code tools:keep} or through
 * Lint's configuration for {@code UnusedResources}.
 */
record AndroidExemptions(List<Glob> keptResources, List<XmlElement> lintIssues)
    implements KeyExemptions {
  private static final Verdict LINT_IS_OFF = Verdict.unknown("lint.xml turns UnusedResources off");
  private static final String ISSUE_ID = "UnusedResources";

  static AndroidExemptions of(StringTable table, Workspace workspace) {
    // A build script can name any of these files for any module, so each applies to all.
    Set<Path> lintFiles =
        new TreeSet<>(
            workspace
                .snapshot()
                .computeIfAbsent(
                    List.of(AndroidExemptions.class),
                    () -> workspace.code().files(AndroidExemptions::isLintFile)));
    for (Path folder = Folders.parentOf(table.base().files().get(0));
        folder != null;
        folder = folder.getParent()) {
      Optional.of(folder.resolve("lint.xml"))
          .filter(workspace.snapshot()::isFile)
          .ifPresent(lintFiles::add);
    }
    List<XmlElement> issues = new ArrayList<>();
    for (Path file : lintFiles) {
      issues.addAll(
          workspace
              .snapshot()
              .computeIfAbsent(List.of(AndroidExemptions.class, file), () -> readIssues(file)));
    }
    return new AndroidExemptions(workspace.code().usageIndex().value().keptResources(), issues);
  }

  private static boolean isLintFile(Path file) {
    return Folders.nameOf(file).contains("lint") && Folders.extensionOf(file).equals("xml");
  }

  private static List<XmlElement> readIssues(Path file) {
    try {
      XmlElement root = XmlElementReader.read(InputFile.read(file, Optional.empty()).decode());
      return root.children().stream()
          .filter(it -> root.name().equals("lint") && it.name().equals("issue"))
          .filter(it -> idsOf(it).contains(ISSUE_ID) || idsOf(it).contains("all"))
          .toList();
    } catch (InvalidInputException forLintToReport) {
      return List.of();
    }
  }

  private static List<String> idsOf(XmlElement issue) {
    return List.of(issue.attribute("id").orElse("").strip().split("\\s*,\\s*", -1));
  }

  @Override
  public Optional<Verdict> verdictFor(TableEntry entry) {
    if (entry.hasFlag(TableEntry.EntryFlag.INHERITED)) {
      return Optional.of(Verdict.USED);
    }
    // In R, a dot of a resource's name becomes an underscore.
    String name = entry.key().replaceFirst("^(plurals|array)\\.", "");
    String path = entry.position().path().toString().replace('\\', '/');
    for (AndroidResource.Type type : AndroidResource.Type.values()) {
      for (String spelling : List.of(name, name.replace('.', '_'))) {
        String field = type.qualify(spelling);
        if (keptResources.stream().anyMatch(it -> it.matches("@" + field.replaceFirst("\\.", "/")))
            || lintIssues.stream()
                .flatMap(it -> it.children().stream())
                .anyMatch(it -> ignores(it, field, path))) {
          return Optional.of(Verdict.USED);
        }
      }
    }
    boolean isOff =
        lintIssues.stream()
            .anyMatch(
                it ->
                    idsOf(it).contains(ISSUE_ID)
                        && it.attribute("severity").equals(Optional.of("ignore")));
    return isOff ? Optional.of(LINT_IS_OFF) : Optional.empty();
  }

  /**
   * Applies an {@code <ignore>} element. Lint searches for its {@code regexp} in the message and in
   * the file's path.
   */
  private static boolean ignores(XmlElement ignore, String field, String path) {
    String message = "The resource `R." + field + "` appears to be unused";
    Optional<String> glob =
        ignore.attribute("path").map(it -> it.replace("**/", "*").replaceFirst("^(\\.\\.?/)+", ""));
    return glob.filter(it -> Glob.of("*" + it + "*").matches(path)).isPresent()
        || ignore
            .attribute("regexp")
            .filter(
                it ->
                    isFoundIn(it, message)
                        || isFoundIn(it, message.replace("`", ""))
                        || isFoundIn(it, path))
            .isPresent();
  }

  private static boolean isFoundIn(String regex, String text) {
    try {
      return Pattern.compile(regex).matcher(text).find();
    } catch (PatternSyntaxException e) {
      return Glob.of("*" + regex + "*").matches(text);
    }
  }
}
