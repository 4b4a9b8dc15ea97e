package dev.l10ngen.processor.kinds.xcassets.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.naming.IdentifierCase;
import dev.l10ngen.core.naming.TargetLanguage;
import dev.l10ngen.core.usage.Mention;
import dev.l10ngen.core.usage.NameFamilies;
import dev.l10ngen.core.usage.Verdict;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.core.usage.code.AppCode;
import dev.l10ngen.core.usage.code.CompiledCodeInfo;
import dev.l10ngen.core.usage.code.Definitions;
import dev.l10ngen.core.usage.code.IdentifierIndex;
import dev.l10ngen.core.usage.code.UsageIndex;
import dev.l10ngen.processor.kinds.JobRequest;
import dev.l10ngen.processor.kinds.TypeNesting;
import dev.l10ngen.processor.kinds.xcassets.catalog.AssetCatalog;
import dev.l10ngen.processor.kinds.xcassets.catalog.AssetCatalogs;
import dev.l10ngen.processor.kinds.xcassets.catalog.AssetType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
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

  /**
   * What precedes a generated name: SwiftGen's type, R.swift's, and the prefixes of Xcode's symbols
   * for Objective-C.
   */
  private static final List<String> GENERATED_PREFIXES =
      List.of("Asset", "R.image", "R.color", "ACImageName", "ACColorName");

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
  private final Optional<String> missingCode;
  private final Set<Position> referencedAssetPositions = new HashSet<>();
  private final List<Report> reports = new ArrayList<>();

  private UnusedAssetsCheck(AppCode code) {
    usageIndex = code.usageIndex().value();
    missingCode = code.describeMissingCode();
  }

  /** Returns the names to search the project for. */
  public static Definitions definitionsOf(List<AssetCatalog> catalogs) {
    return new Definitions(
        catalogs.stream()
            .flatMap(AssetCatalog::assets)
            .flatMap(asset -> namesOf(asset).stream())
            .collect(Collectors.toSet()),
        List.of());
  }

  private static List<String> namesOf(AssetCatalog.Asset asset) {
    return List.of(asset.lookupName(), IdentifierCase.toMemberName(asset.name()));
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
    UnusedAssetsCheck check = new UnusedAssetsCheck(code);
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
        .forEach(catalog -> check.checkFolder(code.describe(catalog.path()), catalog.items()));
    return Report.concat(check.reports);
  }

  /**
   * Judges the assets of a folder and its subfolders. Each folder is weighed by itself, because it
   * may be a set of flags or icons whose names are computed.
   */
  private void checkFolder(String folder, List<AssetCatalog.Item> items) {
    List<AssetCatalog.Asset> unnamed = new ArrayList<>();
    NameFamilies families = new NameFamilies();
    for (AssetCatalog.Item item : items) {
      if (item instanceof AssetCatalog.Folder subfolder) {
        checkFolder(folder + "/" + subfolder.name(), subfolder.items());
      } else if (item instanceof AssetCatalog.Asset asset && asset.type() != AssetType.OTHER) {
        Mention mention = findMention(asset);
        families.add(IdentifierCase.toMemberName(asset.name()), mention);
        if (mention == Mention.NONE) {
          unnamed.add(asset);
        }
      }
    }
    for (AssetCatalog.Asset asset : unnamed) {
      Finding finding =
          UNUSED_ASSET.at(asset.position(), asset.lookupName()).withKey(asset.lookupName());
      reports.add(weighAbsence(asset, families).toReport(finding, folder));
    }
  }

  private Verdict weighAbsence(AssetCatalog.Asset asset, NameFamilies families) {
    if (missingCode.isPresent()) {
      return Verdict.unknown(missingCode.get());
    }
    if (NAME_SUFFIXES.stream()
        .limit(2)
        .anyMatch(suffix -> usageIndex.canBeBuiltAtRuntime(asset.lookupName() + suffix, true))) {
      return Verdict.COMPUTED;
    }
    return families.areMostlyNamedAround(IdentifierCase.toMemberName(asset.name()))
        ? Verdict.UNUSED
        : Verdict.FAMILY_NOT_NAMED;
  }

  private Mention findMention(AssetCatalog.Asset asset) {
    String name = asset.lookupName();
    if (referencedAssetPositions.contains(asset.position())
        || NAME_SUFFIXES.stream().anyMatch(suffix -> usageIndex.literals().contains(name + suffix))
        || GENERATED_PREFIXES.stream()
            .anyMatch(prefix -> usageIndex.identifiers().contains(prefix + name))) {
      return Mention.CLEAR;
    }
    if (!isPossiblyUsed(asset)) {
      return Mention.NONE;
    }
    return name.chars().skip(1).allMatch(Character::isLowerCase) ? Mention.POSSIBLE : Mention.CLEAR;
  }

  private boolean isPossiblyUsed(AssetCatalog.Asset asset) {
    String name = asset.lookupName();
    String stem = OPTIONAL_SUFFIX.matcher(name).replaceFirst("");
    IdentifierIndex identifiers = usageIndex.identifiers();
    return USED_BY_THE_SYSTEM.contains(name)
        || namesOf(asset).stream().anyMatch(usageIndex.names()::hasFound)
        || identifiers.containsPath(List.of(name.split("/")))
        || identifiers.contains(IdentifierCase.toMemberName(asset.name()))
        || (name.matches("(?s).*\\d")
            ? usageIndex.literals().contains(stem)
            : identifiers.contains(stem));
  }
}
