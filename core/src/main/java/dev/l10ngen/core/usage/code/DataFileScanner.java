package dev.l10ngen.core.usage.code;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.DataNode;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.PropertyListReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Adds the strings in an app's interface files, property lists, build settings, data files, web
 * templates and scripts to a {@link UsageIndex}.
 */
final class DataFileScanner {
  private static final Set<String> INTERFACE_EXTENSIONS = Set.of("storyboard", "xib");
  private static final Set<String> PROPERTY_LIST_EXTENSIONS =
      Set.of("plist", "intentdefinition", "entitlements");
  private static final Set<String> BUILD_SETTINGS_EXTENSIONS = Set.of("pbxproj", "xcconfig");
  private static final Set<String> OTHER_EXTENSIONS =
      Set.of("json yml yaml xml js jsx ts tsx dart lua py rb cs rs go groovy scala".split(" "));
  private static final Pattern WORD = Pattern.compile("[\\w.-]++");

  private DataFileScanner() {}

  /**
   * Scans a file according to its extension. The data files and scripts of tests are skipped,
   * because they are often large and never shipped.
   */
  static void scan(Path path, BooleanSupplier isTest, FileSnapshot snapshot, UsageIndex index)
      throws InvalidInputException {
    String extension = Folders.extensionOf(path);
    if (INTERFACE_EXTENSIONS.contains(extension) || PROPERTY_LIST_EXTENSIONS.contains(extension)) {
      InputFile file = snapshot.readWithoutCaching(path);
      if (PropertyListReader.isBinary(file)) {
        addNode(PropertyListReader.read(file), index);
      } else {
        XmlUsageScanner.scan(
            CodeFile.decodeLeniently(file), INTERFACE_EXTENSIONS.contains(extension), index);
      }
    } else if (BUILD_SETTINGS_EXTENSIONS.contains(extension)) {
      addBuildSettings(
          CodeFile.decodeLeniently(snapshot.readWithoutCaching(path)).content(), index);
    } else if ((OTHER_EXTENSIONS.contains(extension)
            || WebTemplateScanner.EXTENSIONS.contains(extension))
        && !Folders.nameOf(path).equals("Contents.json")
        && !isTest.getAsBoolean()) {
      SourceFile file = CodeFile.decodeLeniently(snapshot.readWithoutCaching(path));
      if (extension.equals("xml")) {
        AndroidXmlScanner.scan(file.content(), index);
        if (!AndroidXmlScanner.isResourceDefinitionFile(file)) {
          XmlUsageScanner.scan(file, false, index);
        }
      } else {
        addTokens(file.content(), index);
      }
      if (WebTemplateScanner.EXTENSIONS.contains(extension)) {
        WebTemplateScanner.scan(file.content(), index.literals());
      }
    }
  }

  private static void addNode(DataNode node, UsageIndex index) {
    if (node instanceof DataNode.StringValue string) {
      index.literals().addConstant(string.value());
    } else if (node instanceof DataNode.Array array) {
      array.items().forEach(item -> addNode(item, index));
    } else if (node instanceof DataNode.Dict dict) {
      for (DataNode.Member member : dict.members()) {
        index.literals().addConstant(member.name());
        addNode(member.value(), index);
      }
    }
  }

  /**
   * Adds the build settings that name resources, such as the accent colour. The rest of an Xcode
   * project only lists files, which is not a usage.
   */
  private static void addBuildSettings(String text, UsageIndex index) {
    for (String prefix : List.of("ASSETCATALOG_", "INFOPLIST_KEY_")) {
      for (int offset = text.indexOf(prefix);
          offset >= 0;
          offset = text.indexOf(prefix, offset + 1)) {
        int end = text.indexOf('\n', offset);
        String line = text.substring(offset, end < 0 ? text.length() : end);
        addTokens(line, index);
        WORD.matcher(line).results().forEach(word -> index.literals().addConstant(word.group()));
      }
    }
  }

  /** Adds every text between two double quotes, and every single word. */
  private static void addTokens(String text, UsageIndex index) {
    int quotedStart = 0;
    int wordStart = 0;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : '\n';
      if (c == '"' && !text.startsWith("\\", i - 1)) {
        index.literals().addConstant(text, quotedStart, i);
        quotedStart = i + 1;
      }
      if (StringHashSet.foldLetterOrDigit(c) < 0 && c != '_' && c != '.' && c != '-') {
        index.literals().addConstant(text, wordStart, i);
        wordStart = i + 1;
      }
    }
  }

  static Set<String> extensions() {
    return Stream.of(
            INTERFACE_EXTENSIONS,
            PROPERTY_LIST_EXTENSIONS,
            BUILD_SETTINGS_EXTENSIONS,
            OTHER_EXTENSIONS,
            WebTemplateScanner.EXTENSIONS)
        .flatMap(Set::stream)
        .collect(Collectors.toSet());
  }
}
