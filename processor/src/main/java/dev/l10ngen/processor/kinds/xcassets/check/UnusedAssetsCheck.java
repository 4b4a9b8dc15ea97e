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

/** Reports the assets that nothing in the app's sources could refer to. */
public final class UnusedAssetsCheck {
  /** The assets that Xcode's project templates refer to in the build settings. */
  private static final Set<String> USED_BY_THE_SYSTEM = Set.of("AccentColor", "WidgetBackground");

  /** The suffixes that an asset name can have in a string literal. */
  private static final List<String> NAME_SUFFIXES =
      List.of("", ".png", ".jpg", ".jpeg", ".pdf", ".svg", ".gif", "@2x", "@2x.png");

  /** The prefixes of the asset symbols that Xcode generates for Objective-C. */
  private static final List<String> OBJC_SYMBOL_PREFIXES = List.of("ACImageName", "ACColorName");

  /**
   * Matches the end of a name that code can omit: Xcode drops "color" and "image" from its
   * generated symbols, and UIKit appends the frame numbers of an animation.
   */
  private static final Pattern OPTIONAL_SUFFIX =
      Pattern.compile("(?i)(?<=.)(color|image|[-_ ]?\\d++)$");

  private static final Problem UNUSED_ASSET =
      new Problem(
          Rule.UNUSED_ASSET,
          "nothing in the sources uses \"{0}\"",
          "Delete it. If a server sends its name, add it to the ignore list.");

  private final UsageIndex usageIndex;
  private final Set<Position> referencedAssetPositions = new HashSet<>();
  private final List<Report> folderReports = new ArrayList<>();

  private UnusedAssetsCheck(UsageIndex usageIndex) {
    this.usageIndex = usageIndex;
  }

  public static Report run(
      Outcome<List<AssetCatalog>> read, JobRequest request, Workspace workspace) {
    AppCode code = workspace.code();
    if (!code.hasSources() || !workspace.settings().isEnabled(Rule.UNUSED_ASSET)) {
      return Report.EMPTY;
    }
    if (code.compiledCodeInfo() instanceof CompiledCodeInfo.Incomplete incomplete) {
      return Report.ofNote("cannot tell which assets are unused: " + incomplete.reason() + ".");
    }
    if (!code.usageIndex().findings().isEmpty()) {
      return Report.ofNote("cannot tell which assets are unused: some of the code cannot be read.");
    }
    UnusedAssetsCheck check = new UnusedAssetsCheck(code.usageIndex().value());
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
                            check.referencedAssetPositions.add(asset.position());
                          }
                        }));
    read.value()
        .forEach(
            catalog -> check.checkFolder(NotePaths.shortPath(catalog.path()), catalog.items()));
    return Report.merge(check.folderReports);
  }

  /**
   * Reports the unused assets of a folder and its subfolders. If the code refers to hardly any
   * asset of a folder, it adds only a note, because the folder is more likely a set of flags or
   * icons whose names are computed at run time.
   */
  private void checkFolder(String folder, List<AssetCatalog.Item> items) {
    List<AssetCatalog.Asset> assets = new ArrayList<>();
    for (AssetCatalog.Item item : items) {
      if (item instanceof AssetCatalog.Folder subfolder) {
        checkFolder(folder + "/" + subfolder.name(), subfolder.items());
      } else if (item instanceof AssetCatalog.Asset asset && asset.type() != AssetType.OTHER) {
        assets.add(asset);
      }
    }
    Map<Boolean, List<AssetCatalog.Asset>> assetsByIsUsed =
        assets.stream().collect(Collectors.partitioningBy(this::isPossiblyUsed));
    List<AssetCatalog.Asset> unused = assetsByIsUsed.getOrDefault(false, List.of());
    List<String> usedNames =
        assetsByIsUsed.getOrDefault(true, List.of()).stream()
            .map(AssetCatalog.Asset::lookupName)
            .toList();
    UsageEvidence evidence = UsageEvidence.of(usedNames, assets.size());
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

  private boolean isPossiblyUsed(AssetCatalog.Asset asset) {
    String name = asset.lookupName();
    String stem = OPTIONAL_SUFFIX.matcher(name).replaceFirst("");
    IdentifierIndex identifiers = usageIndex.identifiers();
    return USED_BY_THE_SYSTEM.contains(name)
        || referencedAssetPositions.contains(asset.position())
        || NAME_SUFFIXES.stream().anyMatch(suffix -> usageIndex.literals().contains(name + suffix))
        || identifiers.containsPath(List.of(name.split("/")))
        || identifiers.contains(IdentifierCase.toMemberName(asset.name()))
        || (name.matches("(?s).*\\d")
            ? usageIndex.literals().contains(stem)
            : identifiers.contains(stem))
        || OBJC_SYMBOL_PREFIXES.stream().anyMatch(prefix -> identifiers.contains(prefix + name))
        || NAME_SUFFIXES.stream()
            .limit(2)
            .anyMatch(suffix -> usageIndex.canBeBuiltAtRuntime(name + suffix, true));
  }
}
