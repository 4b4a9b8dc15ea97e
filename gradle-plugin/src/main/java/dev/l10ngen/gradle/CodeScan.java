package dev.l10ngen.gradle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import java.util.regex.Pattern;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.ValueSource;
import org.gradle.api.provider.ValueSourceParameters;

/**
 * Finds out how much of L10nGen a project's code names, so that the plugin adds no library or
 * processor to a project that needs none. An unneeded one would break a build with locked
 * dependencies, other repositories or an older JDK. As a value source, the scan discards the
 * configuration cache only when its answer changes.
 */
public abstract class CodeScan implements ValueSource<CodeScan.Use, CodeScan.Parameters> {
  /** The pattern also matches templates of source files, such as {@code Version.java.in}. */
  private static final Pattern CODE_FILE = Pattern.compile(".*\\.(java|kt|groovy|scala)(\\.\\w+)?");

  /** What the code needs. Each constant includes the ones before it. */
  public enum Use {
    NOTHING,
    LIBRARIES,
    PROCESSOR
  }

  /** The parameters of the scan. */
  public interface Parameters extends ValueSourceParameters {
    /** Returns the folders to scan. */
    ListProperty<File> getFolders();
  }

  /** Gradle creates the instances. */
  public CodeScan() {}

  @Override
  public Use obtain() {
    Scanner scanner = new Scanner();
    for (File folder : getParameters().getFolders().get()) {
      try {
        Files.walkFileTree(
            folder.toPath(), Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, scanner);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return scanner.use;
  }

  private static final class Scanner extends SimpleFileVisitor<Path> {
    private Use use = Use.NOTHING;

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (use != Use.PROCESSOR
          && attributes.isRegularFile()
          && CODE_FILE.matcher(file.toFile().getName()).matches()) {
        String code = read(file);
        if (code.contains("dev.l10ngen.")) {
          use =
              code.contains("dev.l10ngen.Generate") || code.contains("dev.l10ngen.*")
                  ? Use.PROCESSOR
                  : Use.LIBRARIES;
        }
      }
      return use == Use.PROCESSOR ? FileVisitResult.TERMINATE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException reportedByTheCompiler) {
      return FileVisitResult.CONTINUE;
    }

    private static String read(Path file) {
      try {
        return Files.readString(file, ISO_8859_1);
      } catch (IOException reportedByTheCompiler) {
        return "";
      }
    }
  }
}
