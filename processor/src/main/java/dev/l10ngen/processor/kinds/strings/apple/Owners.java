package dev.l10ngen.processor.kinds.strings.apple;

import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.Snapshot;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Tells the tables that belong to an interface file, the system or a tool from those that code
 * reads.
 */
final class Owners {
  private static final Set<String> DEFINING =
      Set.of("xib", "nib", "storyboard", "intentdefinition");
  private static final Pattern SYSTEM_TABLE =
      Pattern.compile("(.*\\W)?(infoplist|appshortcuts|servicesmenu|appintentvocabulary|intents)");
  private static final Pattern SYSTEM_FOLDER =
      Pattern.compile("settings(-watch)?\\.bundle|fastlane");
  private static final int FOLDERS_ABOVE = 4;

  private Owners() {}

  /** {@code home} is the folder that holds the table's {@code .lproj} folders. */
  static boolean isForCode(String table, Path home, Snapshot snapshot) throws Refusal {
    if (SYSTEM_TABLE.matcher(Folders.fold(table)).matches()) {
      return false;
    }
    Path folder = home;
    for (int i = 0; i < FOLDERS_ABOVE; i++, folder = Folders.parentOf(folder)) {
      if (SYSTEM_FOLDER.matcher(Folders.fold(Folders.nameOf(folder))).matches()) {
        return false;
      }
    }
    return !LocaleFolders.in(home, snapshot).holds(table, DEFINING);
  }
}
