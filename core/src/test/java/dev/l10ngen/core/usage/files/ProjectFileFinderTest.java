package dev.l10ngen.core.usage.files;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.PortablePath;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.core.testing.ProcessResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests which files count as a project's own. Git itself gives the expected answers. */
class ProjectFileFinderTest {
  private static final List<String> FILES =
      List.of(
          "pom.xml",
          "a.log",
          "keep.log",
          "out/A.java",
          "src/out/B.java",
          "src/app/target/C.java",
          "src/app/beans.xml",
          "docs/gen/x.md",
          "docs/a/gen/y.md",
          "gen/z.md",
          "lib/deep/er/x.tmp",
          "lib/x.tmp",
          "Bin/a",
          "bin/b",
          "cin/c",
          "cache/a/b",
          "cache/kept",
          "#notes",
          "with space",
          "sub/local.txt",
          "sub/a.log",
          "local.txt",
          "x.pyc",
          ".github/ci.yml");
  private static final String PATTERNS =
      """
    # A comment
    *.log
    !keep.log
    /out/
    docs/**/gen
    lib/**/*.tmp
    [Bb]in/
    cache/**
    !cache/kept
    \\#notes
    with space\s\s
    *.py[a-d]
    """;

  @TempDir Path root;

  private void write(String path, String text) {
    FileHelpers.write(root.resolve(path), text);
  }

  private String git(String... arguments) {
    Prerequisites.requireTool("git");
    return ProcessResult.execute(
            root,
            Stream.concat(Stream.of("git", "-c", "core.excludesFile="), Stream.of(arguments))
                .toArray(String[]::new))
        .assertSucceeded();
  }

  private ProjectFiles find(String folder) {
    return ProjectFileFinder.find(List.of(root.resolve(folder)), new FileSnapshot()).value();
  }

  private List<String> found(String folder) {
    ProjectFiles project = find(folder);
    return Stream.concat(project.files().stream(), project.hiddenFiles().stream())
        .map(it -> PortablePath.relativize(root, it))
        .toList();
  }

  private void writeProject() {
    FILES.forEach(file -> write(file, "x"));
    write(".gitignore", PATTERNS);
    write("sub/.gitignore", "local.txt\n!a.log\n");
  }

  @Test
  void followsGitignoreWithoutARepository() {
    writeProject();
    List<String> found = found("");
    git("init", "-q");
    assertThat(found)
        .containsExactlyElementsIn(git("ls-files", "-co", "--exclude-standard").lines().toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "3", "4"})
  void aTrackedFileCountsEvenIfItIsIgnored(String indexVersion) {
    writeProject();
    git("init", "-q");
    git("add", ".");
    git("add", "-f", "out/A.java", "lib/deep/er/x.tmp");
    write("new.txt", "x");
    git("add", "--intent-to-add", "new.txt");
    git("update-index", "--index-version", indexVersion);
    write("out/Built.java", "x");
    write("untracked.txt", "x");
    assertThat(found(""))
        .containsExactlyElementsIn(git("ls-files", "-co", "--exclude-standard").lines().toList());
    assertThat(found("lib")).containsExactly("lib/deep/er/x.tmp");
  }

  @Test
  void folderNamesDecideOnlyWhereGitCannot() {
    List.of(
            "pom.xml",
            "target/A.class",
            "build/B.java",
            "src/app/target/C.java",
            "src/app/beans.xml")
        .forEach(file -> write(file, "x"));
    assertThat(found("")).containsExactly("pom.xml", "src/app/target/C.java", "src/app/beans.xml");
    write(".gitignore", "target/\n");
    assertThat(found(""))
        .containsExactly(
            ".gitignore", "pom.xml", "build/B.java", "src/app/target/C.java", "src/app/beans.xml");
  }

  @Test
  void aProjectInAnIgnoredFolderIsNotSubjectToTheOuterPatterns() {
    write(".gitignore", "scratch/\n*.sql\n");
    write("scratch/app/a.sql", "x");
    git("init", "-q");
    git("add", ".");
    assertThat(found("scratch/app")).containsExactly("scratch/app/a.sql");
  }

  @Test
  void aSparseCheckoutLacksPartOfTheProject() throws IOException {
    write("app/A.java", "x");
    write("web/page.html", "x");
    git("init", "-q");
    git("add", ".");
    git("update-index", "--skip-worktree", "web/page.html");
    assertThat(find("").absentPaths()).isEmpty();
    Files.delete(root.resolve("web/page.html"));
    assertThat(find("").absentPaths()).containsExactly(root.resolve("web/page.html"));
    assertThat(find("app").absentPaths()).isEmpty();
  }

  @Test
  void aDamagedIndexCountsAsNone() {
    write(".git/index", "DIRC\0\0\0\2\0\0\0\7 cut short");
    write("a.txt", "x");
    assertThat(found("")).containsExactly("a.txt");
  }
}
