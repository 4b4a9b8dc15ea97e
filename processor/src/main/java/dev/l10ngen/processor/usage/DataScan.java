package dev.l10ngen.processor.usage;

import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.SourceFile;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.InputFile;
import dev.l10ngen.processor.input.Node;
import dev.l10ngen.processor.input.PropertyList;
import dev.l10ngen.processor.input.Snapshot;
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
final class DataScan {
  private static final Set<String> INTERFACES = Set.of("storyboard", "xib");
  private static final Set<String> PROPERTY_LISTS =
      Set.of("plist", "intentdefinition", "entitlements");
  private static final Set<String> BUILD_SETTINGS = Set.of("pbxproj", "xcconfig");
  private static final Set<String> OTHERS =
      Set.of("json yml yaml xml js jsx ts tsx dart lua py rb cs rs go groovy scala".split(" "));
  private static final Pattern WORD = Pattern.compile("[\\w.-]++");

  private DataScan() {}

  /** The data of tests is left out, as it is often large and never shipped. */
  static void add(Path path, BooleanSupplier isTest, Snapshot snapshot, Mentions mentions)
      throws Refusal {
    String extension = Folders.extensionOf(path);
    if (INTERFACES.contains(extension) || PROPERTY_LISTS.contains(extension)) {
      InputFile file = snapshot.glance(path);
      if (PropertyList.isBinary(file)) {
        addNode(PropertyList.read(file), mentions);
      } else {
        XmlScan.add(CodeFile.text(file), INTERFACES.contains(extension), mentions);
      }
    } else if (BUILD_SETTINGS.contains(extension)) {
      addSettings(CodeFile.text(snapshot.glance(path)).content(), mentions);
    } else if ((OTHERS.contains(extension) || PageScan.EXTENSIONS.contains(extension))
        && !Folders.nameOf(path).equals("Contents.json")
        && !isTest.getAsBoolean()) {
      SourceFile file = CodeFile.text(snapshot.glance(path));
      if (extension.equals("xml")) {
        ResourceScan.add(file.content(), mentions);
        if (!ResourceScan.defines(file)) {
          XmlScan.add(file, false, mentions);
        }
      } else {
        addTokens(file.content(), mentions);
      }
      if (PageScan.EXTENSIONS.contains(extension)) {
        PageScan.add(file.content(), mentions.quoted());
      }
    }
  }

  private static void addNode(Node node, Mentions mentions) {
    if (node instanceof Node.Str string) {
      mentions.quoted().addWhole(string.value());
    } else if (node instanceof Node.Array array) {
      array.items().forEach(item -> addNode(item, mentions));
    } else if (node instanceof Node.Dict dict) {
      for (Node.Member member : dict.members()) {
        mentions.quoted().addWhole(member.name());
        addNode(member.value(), mentions);
      }
    }
  }

  /** The accent colour and the like. The rest of a project only lists its files. */
  private static void addSettings(String text, Mentions mentions) {
    for (String start : List.of("ASSETCATALOG_", "INFOPLIST_KEY_")) {
      for (int at = text.indexOf(start); at >= 0; at = text.indexOf(start, at + 1)) {
        int end = text.indexOf('\n', at);
        String line = text.substring(at, end < 0 ? text.length() : end);
        addTokens(line, mentions);
        WORD.matcher(line).results().forEach(word -> mentions.quoted().addWhole(word.group()));
      }
    }
  }

  /** Whatever stands between two quotes, or alone as a word. */
  private static void addTokens(String text, Mentions mentions) {
    int quoted = 0;
    int word = 0;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : '\n';
      if (c == '"' && !text.startsWith("\\", i - 1)) {
        mentions.quoted().addWhole(text, quoted, i);
        quoted = i + 1;
      }
      if (Fingerprints.folded(c) < 0 && c != '_' && c != '.' && c != '-') {
        mentions.quoted().addWhole(text, word, i);
        word = i + 1;
      }
    }
  }

  static Set<String> extensions() {
    return Stream.of(INTERFACES, PROPERTY_LISTS, BUILD_SETTINGS, OTHERS, PageScan.EXTENSIONS)
        .flatMap(Set::stream)
        .collect(Collectors.toSet());
  }
}
