package dev.l10ngen.processor.kinds.xcassets.check;

import dev.l10ngen.core.diagnostics.NotePaths;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.naming.IdentifierCase;
import dev.l10ngen.core.naming.TargetLanguage;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.core.usage.code.AppCode;
import dev.l10ngen.core.usage.code.CompiledCodeInfo;
import dev.l10ngen.core.usage.code.IdentifierIndex;
import dev.l10ngen.core.usage.code.UsageEvidence;
import dev.l10ngen.core.usage.code.UsageIndex;
import dev.l10ngen.processor.kinds.JobRequest;
import dev.l10ngen.processor.kinds.TypeNesting;
import dev.l10ngen.processor.kinds.xcassets.catalog.AssetCatalog;
import dev.l10ngen.processor.kinds.xcassets.catalog.AssetCatalogs;
import dev.l10ngen.processor.kinds.xcassets.catalog.AssetType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Assets that nothing in the app could mean. */
public final class UnusedAssetsCheck {
  /** Xcode's templates name these in the build settings. */
  private static final Set<String> USED_BY_THE_SYSTEM = Set.of("AccentColor", "WidgetBackground");

  /** What a name can have after it in code, and before it in Xcode's symbols for Objective-C. */
  private static final List<String> NAME_SUFFIXES =
      List.of("", ".png", ".jpg", ".jpeg", ".pdf", ".svg", ".gif", "@2x", "@2x.png");

  private static final List<String> OBJC_SYMBOL_PREFIXES = List.of("ACImageName", "ACColorName");

  /**
   * Xcode drops these words from a symbol, and UIKit adds numbers for the frames of an animation.
   */
  private static final Pattern OPTIONAL_SUFFIX =
      Pattern.compile("(?i)(?<=.)(color|image|[-_ ]?\\d++)$");

  private static final Problem UNUSED_ASSET =
      new Problem(
          Rule.UNUSED_ASSET,
          "nothing in the sources uses \"{0}\"",
          "Delete it. If a server sends its name, add it to the ignore list.");

  private final UsageIndex mentions;
  private final Set<Position> referencedAssetPositions = new HashSet<>();
  private final List<Report> folderReports = new ArrayList<>();

  private UnusedAssetsCheck(UsageIndex mentions) {
    this.mentions = mentions;
  }

  public static Report run(
      Outcome<List<AssetCatalog>> read, JobRequest request, Workspace workspace) {
    AppCode code = workspace.code();
    if (!code.hasSources() || !workspace.settings().isEnabled(Rule.UNUSED_ASSET)) {
      return Report.EMPTY;
    }
    if (code.compiledCodeInfo() instanceof CompiledCodeInfo.Incomplete unknown) {
      return Report.ofNote("cannot tell which assets are unused: " + unknown.reason() + ".");
    }
    if (!code.usageIndex().findings().isEmpty()) {
      return Report.ofNote("cannot tell which assets are unused: some of the code cannot be read.");
    }
    UnusedAssetsCheck search = new UnusedAssetsCheck(code.usageIndex().value());
    request
        .outputs()
        .javaClass()
        .map(TypeNesting::of)
        .ifPresent(
            nesting ->
                AssetCatalogs.assignAccessorNames(read.value(), nesting, TargetLanguage.JAVA)
                    .valuesByPath(nesting.root())
                    .forEach(
                        (path, asset) -> {
                          if (code.referenceIndex().contains(path)) {
                            search.referencedAssetPositions.add(asset.position());
                          }
                        }));
    read.value()
        .forEach(
            catalog -> search.checkFolder(NotePaths.shortPath(catalog.path()), catalog.items()));
    return Report.merge(search.folderReports);
  }

  /** A folder in which hardly anything is named is likelier a set of flags or icons than waste. */
  private void checkFolder(String folder, List<AssetCatalog.Item> items) {
    List<AssetCatalog.Asset> own = new ArrayList<>();
    for (AssetCatalog.Item item : items) {
      if (item instanceof AssetCatalog.Folder inner) {
        checkFolder(folder + "/" + inner.name(), inner.items());
      } else if (item instanceof AssetCatalog.Asset asset && asset.type() != AssetType.OTHER) {
        own.add(asset);
      }
    }
    Map<Boolean, List<AssetCatalog.Asset>> mentioned =
        own.stream().collect(Collectors.partitioningBy(this::isMentioned));
    List<AssetCatalog.Asset> unused = mentioned.getOrDefault(false, List.of());
    List<String> found =
        mentioned.getOrDefault(true, List.of()).stream()
            .map(AssetCatalog.Asset::lookupName)
            .toList();
    UsageEvidence evidence = UsageEvidence.of(found, own.size());
    folderReports.add(
        evidence.isInsufficient()
            ? Report.ofNote(
                "cannot tell which assets of "
                    + folder
                    + " are unused: "
                    + evidence.describe()
                    + ". It may get their names at run time.")
            : Report.of(
                unused.stream()
                    .map(
                        it ->
                            UNUSED_ASSET
                                .at(it.position(), it.lookupName())
                                .withKey(it.lookupName()))
                    .toList()));
  }

  private boolean isMentioned(AssetCatalog.Asset asset) {
    String name = asset.lookupName();
    String stem = OPTIONAL_SUFFIX.matcher(name).replaceFirst("");
    IdentifierIndex names = mentions.identifiers();
    return USED_BY_THE_SYSTEM.contains(name)
        || referencedAssetPositions.contains(asset.position())
        || NAME_SUFFIXES.stream().anyMatch(ending -> mentions.literals().contains(name + ending))
        || names.containsPath(List.of(name.split("/")))
        || names.contains(IdentifierCase.toMemberName(asset.name()))
        || (name.matches("(?s).*\\d") ? mentions.literals().contains(stem) : names.contains(stem))
        || OBJC_SYMBOL_PREFIXES.stream().anyMatch(beginning -> names.contains(beginning + name))
        || NAME_SUFFIXES.stream()
            .limit(2)
            .anyMatch(ending -> mentions.canBeBuiltAtRuntime(name + ending, true));
  }
}
