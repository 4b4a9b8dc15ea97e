package dev.l10ngen.core.format.android;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Tells from the names of a module's source sets, such as {@code src/paid/res}, how the Android
 * build lays their resources over each other.
 */
final class SourceSets {
  private static final Set<String> MAIN_NAMES = Set.of("main", "androidMain");
  // Tests have resources of their own, which are not merged with the app's.
  private static final Pattern TEST_NAME =
      Pattern.compile("test(?:\\p{Lu}.*)?|.*Test(?:\\p{Lu}.*)?");
  private static final Pattern WORD_START = Pattern.compile("(?=\\p{Lu})");

  /** The kinds of source set, of which a later one overrides an earlier one. */
  enum Priority {
    MAIN,
    FLAVOR,
    FLAVOR_COMBINATION,
    BUILD_TYPE,
    VARIANT
  }

  private SourceSets() {}

  static boolean isInSourceSet(Path resFolder) {
    return Folders.nameOf(Folders.parentOf(Folders.parentOf(resFolder))).equals("src");
  }

  /** Returns whether the folder is in the source set that every variant of its module contains. */
  static boolean isInMain(Path resFolder) {
    return isInSourceSet(resFolder)
        && (MAIN_NAMES.contains(nameOf(resFolder)) || nameOf(resFolder).equals("commonMain"));
  }

  /** Returns whether only the builds for developers contain the folder. */
  static boolean isForDebugging(Path resFolder) {
    return isInSourceSet(resFolder) && wordsOf(resFolder).endsWith(" debug ");
  }

  static Priority priorityOf(Path resFolder) {
    String name = nameOf(resFolder);
    if (!isInSourceSet(resFolder) || isInMain(resFolder)) {
      return Priority.MAIN;
    }
    if (name.equals("debug") || name.equals("release")) {
      return Priority.BUILD_TYPE;
    }
    if (name.endsWith("Debug") || name.endsWith("Release")) {
      return Priority.VARIANT;
    }
    return WORD_START.split(name, -1).length > 1 ? Priority.FLAVOR_COMBINATION : Priority.FLAVOR;
  }

  /**
   * Returns the folders that lie below one, lowest first. For {@code paidDebug} these are {@code
   * main}, {@code paid} and {@code debug}.
   */
  static List<Path> findFoldersBelow(Path resFolder, FileSnapshot snapshot)
      throws InvalidInputException {
    if (priorityOf(resFolder) == Priority.MAIN) {
      return List.of();
    }
    String words = wordsOf(resFolder);
    // Of two flavors, the one that comes first in the variant's name wins.
    return findOtherFolders(resFolder, snapshot).stream()
        .filter(it -> isInMain(it) || words.contains(wordsOf(it)))
        .sorted(
            Comparator.comparing(SourceSets::priorityOf)
                .thenComparingInt(it -> -words.indexOf(wordsOf(it))))
        .toList();
  }

  /** Returns the {@code res} folders of the module's other source sets, except those of tests. */
  static List<Path> findOtherFolders(Path resFolder, FileSnapshot snapshot)
      throws InvalidInputException {
    if (!Folders.nameOf(resFolder).equals("res")
        || !isInSourceSet(resFolder)
        || isTest(resFolder)) {
      return List.of();
    }
    return snapshot.list(Folders.parentOf(Folders.parentOf(resFolder))).stream()
        .map(it -> it.resolve("res"))
        .filter(it -> !nameOf(it).equals(nameOf(resFolder)) && !isTest(it) && snapshot.isFolder(it))
        .toList();
  }

  private static boolean isTest(Path resFolder) {
    return TEST_NAME.matcher(nameOf(resFolder)).matches();
  }

  private static String nameOf(Path resFolder) {
    return Folders.nameOf(Folders.parentOf(resFolder));
  }

  /** Returns the source set's name with a space around each word, as in " paid debug ". */
  private static String wordsOf(Path resFolder) {
    return " "
        + String.join(" ", WORD_START.split(nameOf(resFolder), -1)).toLowerCase(Locale.ROOT)
        + " ";
  }
}
