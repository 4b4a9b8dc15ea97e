package dev.l10ngen.core.format.apple;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Decides whether an app's code reads a table. Other tables belong to an interface file ({@code
 * Main.strings} for {@code Main.storyboard}), to the system ({@code InfoPlist.strings}) or to a
 * tool such as fastlane.
 */
final class AppleTableClassifier {
  private static final Set<String> INTERFACE_FILE_EXTENSIONS =
      Set.of("xib", "nib", "storyboard", "intentdefinition");
  private static final Pattern SYSTEM_TABLE =
      Pattern.compile("(.*\\W)?(infoplist|appshortcuts|servicesmenu|appintentvocabulary|intents)");
  private static final Pattern SYSTEM_FOLDER =
      Pattern.compile("settings(-watch)?\\.bundle|fastlane");
  private static final int MAX_ANCESTOR_FOLDERS = 4;

  private AppleTableClassifier() {}

  /**
   * Returns whether the app's code reads {@code table}.
   *
   * @param rootFolder the folder that contains the table's {@code .lproj} folders
   */
  static boolean isReadByCode(String table, Path rootFolder, FileSnapshot snapshot)
      throws InvalidInputException {
    if (SYSTEM_TABLE.matcher(Folders.foldName(table)).matches()) {
      return false;
    }
    Path folder = rootFolder;
    for (int i = 0; i < MAX_ANCESTOR_FOLDERS; i++, folder = Folders.parentOf(folder)) {
      if (SYSTEM_FOLDER.matcher(Folders.foldName(Folders.nameOf(folder))).matches()) {
        return false;
      }
    }
    return !LprojFolders.ofChildren(rootFolder, snapshot).hasFile(table, INTERFACE_FILE_EXTENSIONS);
  }
}
