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
 * Adds what an app's interface files, property lists, settings, data and scripts say to the
 * mentions.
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

  /** The data of tests is left out, as it is often large and never shipped. */
  static void scan(Path path, BooleanSupplier isTest, FileSnapshot snapshot, UsageIndex mentions)
      throws InvalidInputException {
    String extension = Folders.extensionOf(path);
    if (INTERFACE_EXTENSIONS.contains(extension) || PROPERTY_LIST_EXTENSIONS.contains(extension)) {
      InputFile file = snapshot.readWithoutCaching(path);
      if (PropertyListReader.isBinary(file)) {
        addNode(PropertyListReader.read(file), mentions);
      } else {
        XmlUsageScanner.scan(
            CodeFile.decodeLeniently(file), INTERFACE_EXTENSIONS.contains(extension), mentions);
      }
    } else if (BUILD_SETTINGS_EXTENSIONS.contains(extension)) {
      addBuildSettings(
          CodeFile.decodeLeniently(snapshot.readWithoutCaching(path)).content(), mentions);
    } else if ((OTHER_EXTENSIONS.contains(extension)
            || WebTemplateScanner.EXTENSIONS.contains(extension))
        && !Folders.nameOf(path).equals("Contents.json")
        && !isTest.getAsBoolean()) {
      SourceFile file = CodeFile.decodeLeniently(snapshot.readWithoutCaching(path));
      if (extension.equals("xml")) {
        AndroidXmlScanner.scan(file.content(), mentions);
        if (!AndroidXmlScanner.isResourceDefinitionFile(file)) {
          XmlUsageScanner.scan(file, false, mentions);
        }
      } else {
        addTokens(file.content(), mentions);
      }
      if (WebTemplateScanner.EXTENSIONS.contains(extension)) {
        WebTemplateScanner.add(file.content(), mentions.literals());
      }
    }
  }

  private static void addNode(DataNode node, UsageIndex mentions) {
    if (node instanceof DataNode.StringValue string) {
      mentions.literals().addConstant(string.value());
    } else if (node instanceof DataNode.Array array) {
      array.items().forEach(item -> addNode(item, mentions));
    } else if (node instanceof DataNode.Dict dict) {
      for (DataNode.Member member : dict.members()) {
        mentions.literals().addConstant(member.name());
        addNode(member.value(), mentions);
      }
    }
  }

  /** The accent colour and the like. The rest of a project only lists its files. */
  private static void addBuildSettings(String text, UsageIndex mentions) {
    for (String start : List.of("ASSETCATALOG_", "INFOPLIST_KEY_")) {
      for (int at = text.indexOf(start); at >= 0; at = text.indexOf(start, at + 1)) {
        int end = text.indexOf('\n', at);
        String line = text.substring(at, end < 0 ? text.length() : end);
        addTokens(line, mentions);
        WORD.matcher(line).results().forEach(word -> mentions.literals().addConstant(word.group()));
      }
    }
  }

  /** Whatever stands between two quotes, or alone as a word. */
  private static void addTokens(String text, UsageIndex mentions) {
    int quoted = 0;
    int word = 0;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : '\n';
      if (c == '"' && !text.startsWith("\\", i - 1)) {
        mentions.literals().addConstant(text, quoted, i);
        quoted = i + 1;
      }
      if (StringHashSet.foldLetterOrDigit(c) < 0 && c != '_' && c != '.' && c != '-') {
        mentions.literals().addConstant(text, word, i);
        word = i + 1;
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
