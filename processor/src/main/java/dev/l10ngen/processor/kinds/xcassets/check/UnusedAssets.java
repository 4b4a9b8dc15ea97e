package dev.l10ngen.processor.kinds.xcassets.check;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.kinds.Nesting;
import dev.l10ngen.processor.kinds.xcassets.catalog.AssetType;
import dev.l10ngen.processor.kinds.xcassets.catalog.Catalog;
import dev.l10ngen.processor.kinds.xcassets.catalog.Catalogs;
import dev.l10ngen.processor.naming.ConstantNames;
import dev.l10ngen.processor.naming.Language;
import dev.l10ngen.processor.naming.Words;
import dev.l10ngen.processor.usage.AppCode;
import dev.l10ngen.processor.usage.CodeFile;
import dev.l10ngen.processor.usage.CodeLanguage;
import dev.l10ngen.processor.usage.References;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Assets that nothing mentions. In doubt, an asset counts as used. */
final class UnusedAssets {
  private static final int SHORTEST_PREFIX = 2;

  /** Xcode's templates name these in the build settings. */
  private static final Set<String> USED_BY_THE_SYSTEM = Set.of("AccentColor", "WidgetBackground");

  /** The members that Xcode generates: {@code Image(.banana)}, {@code Color.Brand.red}. */
  private static final Pattern XCODE_SYMBOL =
      Pattern.compile(
          "(?:(?<![\\w)\\]?!`])|\\b(?:UI|NS)?(?:Image|Color)(?:Resource)?)((?:\\.[\\w`]++){1,20}+)",
          Pattern.UNICODE_CHARACTER_CLASS);

  private static final Problem UNUSED =
      new Problem(
          Rule.UNUSED_ASSET,
          "nothing in the sources uses \"{0}\"",
          "Delete it. If its name is made at run time, add it to the ignore list.");

  private final Set<String> names = new HashSet<>(USED_BY_THE_SYSTEM);
  private final Set<String> prefixes = new HashSet<>();
  private final Set<String> symbols = new HashSet<>();
  private final References references;

  /** Any text that equals a name counts, since names travel through variables. */
  UnusedAssets(AppCode code, List<String> mentions) {
    references = code.references();
    mentions.forEach(name -> names.addAll(MissingAssets.spellings(name)));
    for (CodeFile file : code.files().value()) {
      file.literals().values().forEach(it -> names.addAll(MissingAssets.spellings(it.text())));
      CodeUses.prefixesIn(file).forEach(prefixes::add);
      if (file.language() == CodeLanguage.SWIFT) {
        XCODE_SYMBOL.matcher(file.skeleton()).results().forEach(it -> addSymbol(it.group(1)));
      }
    }
  }

  private void addSymbol(String chain) {
    String path = "";
    for (String part : chain.substring(1).split("\\.", -1)) {
      path += "/" + letters(part);
      symbols.add(path);
    }
  }

  List<Finding> in(List<Catalog> catalogs, List<Nesting> nestings) {
    Set<Position> accessed = new HashSet<>();
    for (Nesting nesting : nestings) {
      for (Language language : Language.values()) {
        ConstantNames.paths(Catalogs.named(catalogs, nesting, language))
            .forEach(
                (path, asset) -> {
                  if (references.has(nesting.root() + "." + path)
                      || (catalogs.size() > 1 && isAccessedAlone(nesting, path))) {
                    accessed.add(asset.position());
                  }
                });
      }
    }
    return catalogs.stream()
        .flatMap(Catalog::assets)
        .filter(asset -> asset.type() != AssetType.OTHER && !accessed.contains(asset.position()))
        .filter(asset -> !isMentioned(asset.value()))
        .map(asset -> UNUSED.at(asset.position(), asset.value()).about(asset.value()))
        .toList();
  }

  /** Catalogs that are checked together may well be generated one by one. */
  private boolean isAccessedAlone(Nesting nesting, String path) {
    return references.has(nesting.root() + "." + path.substring(path.indexOf('.') + 1));
  }

  private boolean isMentioned(String name) {
    String symbol =
        Stream.of(name.split("/", -1)).map(it -> "/" + letters(it)).collect(Collectors.joining());
    return MissingAssets.spellings(name).stream().anyMatch(names::contains)
        || IntStream.range(SHORTEST_PREFIX, name.length())
            .anyMatch(end -> prefixes.contains(name.substring(0, end)))
        || symbols.contains(symbol)
        // Xcode drops these words from the end of a name.
        || symbols.contains(symbol.replaceFirst("(color|image)$", ""));
  }

  private static String letters(String text) {
    return String.join("", Words.words(text)).toLowerCase(Locale.ROOT);
  }
}
