package dev.l10ngen.processor.kinds.xcassets.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.NameSuggester;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.Severity;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.core.usage.code.AppCode;
import dev.l10ngen.core.usage.code.CodeLanguage;
import dev.l10ngen.processor.kinds.InputFiles;
import dev.l10ngen.processor.kinds.xcassets.catalog.AssetCatalog;
import dev.l10ngen.processor.kinds.xcassets.catalog.AssetCatalogs;
import dev.l10ngen.processor.kinds.xcassets.catalog.AssetType;
import dev.l10ngen.processor.kinds.xcassets.catalog.ImageFolderReader;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reports the assets that the app's code loads by name but that no catalog contains. */
public final class MissingAssetsCheck {
  private static final int MAX_HINTS = 200;
  private static final Problem MISSING_ASSET =
      new Problem(
          Rule.MISSING_ASSET,
          "no catalog has the {0} \"{1}\"",
          "{2}Add it to a catalog, or correct the name.");

  private final Map<AssetType, Set<String>> knownNamesByType = new EnumMap<>(AssetType.class);

  public static Report run(List<Outcome<List<AssetCatalog>>> allJobs, Workspace workspace) {
    AppCode code = workspace.code();
    if (!code.hasSources() || !workspace.settings().isEnabled(Rule.MISSING_ASSET)) {
      return Report.EMPTY;
    }
    if (allJobs.stream().anyMatch(Outcome::hasErrors)) {
      return Report.ofNote("cannot tell which assets are missing: a catalog cannot be read.");
    }
    List<Finding> findings = new ArrayList<>();
    List<AssetUsage> usages =
        AssetUsageFinder.findUsages(code.usageIndex().collectFindingsInto(findings).lookups());
    List<AssetCatalog> catalogs = allJobs.stream().flatMap(job -> job.value().stream()).toList();
    findings.addAll(new MissingAssetsCheck(catalogs, workspace).findMissing(usages, code));
    return Report.of(findings);
  }

  /**
   * Collects the known asset names. They include those of the other catalogs and the loose images
   * among the app's sources, because the app can load them too.
   */
  private MissingAssetsCheck(List<AssetCatalog> catalogs, Workspace workspace) {
    Set<Path> otherCatalogs = new LinkedHashSet<>();
    Predicate<Path> isImageOrJson =
        file -> ImageFolderReader.isImageFile(file) || Folders.extensionOf(file).equals("json");
    for (Path file : workspace.code().files(isImageOrJson)) {
      Optional<Path> catalog = findEnclosingCatalog(file);
      catalog.ifPresent(otherCatalogs::add);
      if (catalog.isEmpty() && ImageFolderReader.isImageFile(file)) {
        addKnownName(AssetType.IMAGE, ImageFolderReader.imageName(file));
      }
    }
    catalogs.forEach(catalog -> otherCatalogs.remove(catalog.path()));
    InputFiles otherInputs =
        new InputFiles(
            List.copyOf(otherCatalogs),
            path -> true,
            Optional.empty(),
            Severity.ERROR,
            workspace.snapshot());
    Stream.concat(catalogs.stream(), AssetCatalogs.read(otherInputs).value().stream())
        .flatMap(AssetCatalog::assets)
        .forEach(asset -> addKnownName(asset.type(), asset.lookupName()));
  }

  private static Optional<Path> findEnclosingCatalog(Path file) {
    Path folder = file.getParent();
    while (folder != null && !Folders.extensionOf(folder).equals("xcassets")) {
      folder = folder.getParent();
    }
    return Optional.ofNullable(folder);
  }

  private void addKnownName(AssetType type, String name) {
    boolean countsAsImage = type == AssetType.SYMBOL || type == AssetType.OTHER;
    knownNames(countsAsImage ? AssetType.IMAGE : type).addAll(nameVariants(name));
  }

  private Set<String> knownNames(AssetType type) {
    return knownNamesByType.computeIfAbsent(type, unused -> new TreeSet<>());
  }

  private List<Finding> findMissing(List<AssetUsage> usages, AppCode code) {
    List<Finding> findings = new ArrayList<>();
    for (AssetUsage usage : usages) {
      Set<String> names = knownNames(usage.type());
      if (!usage.isPossiblySystemImage()
          && nameVariants(usage.name()).stream().noneMatch(names::contains)
          && !code.isTestOrPreview(usage.location())) {
        String hint =
            findings.size() < MAX_HINTS ? NameSuggester.didYouMean(usage.name(), names) : "";
        String noun = usage.type() == AssetType.COLOR ? "colour" : usage.type().id();
        Finding finding =
            MISSING_ASSET
                .at(code.positionOf(usage.location()), noun, usage.name(), hint)
                .withKey(usage.name());
        // An interface file loads without the asset: it has its own copy of a colour, and an image
        // is often a stand-in that the code replaces.
        boolean isInCode = CodeLanguage.of(usage.location().file()).isPresent();
        findings.add(isInCode ? finding : finding.withSeverity(Severity.WARNING));
      }
    }
    return findings;
  }

  /** Returns the name with and without its image extension, because an app can use either form. */
  private static List<String> nameVariants(String name) {
    String normalized = Normalizer.normalize(name, Normalizer.Form.NFC);
    return List.of(
        normalized,
        normalized.replaceFirst(
            "(@[1-9]x)?\\.(?i:png|jpe?g|pdf|heic|tiff?|gif|icns|svg|webp)$", ""));
  }
}
