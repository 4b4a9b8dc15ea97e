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

/** Names in code that no catalog has. */
public final class MissingAssetsCheck {
  private static final int MAX_HINTS = 200;
  private static final Problem MISSING_ASSET =
      new Problem(
          Rule.MISSING_ASSET,
          "no catalog has the {0} \"{1}\"",
          "{2}Add it to a catalog, or correct the name.");

  private final Map<AssetType, Set<String>> knownNamesByType = new EnumMap<>(AssetType.class);

  public static Report run(List<Outcome<List<AssetCatalog>>> read, Workspace workspace) {
    AppCode code = workspace.code();
    if (!code.hasSources() || !workspace.settings().isEnabled(Rule.MISSING_ASSET)) {
      return Report.EMPTY;
    }
    if (read.stream().anyMatch(Outcome::hasErrors)) {
      return Report.ofNote("cannot tell which assets are missing: a catalog cannot be read.");
    }
    List<Finding> findings = new ArrayList<>();
    List<AssetUsage> uses =
        AssetUsageFinder.findUsages(code.usageIndex().collectFindingsInto(findings).lookups());
    List<AssetCatalog> catalogs = read.stream().flatMap(each -> each.value().stream()).toList();
    findings.addAll(new MissingAssetsCheck(catalogs, workspace).findMissing(uses, code));
    return Report.of(findings);
  }

  /** An app also finds the other catalogs among its sources, and its loose pictures. */
  private MissingAssetsCheck(List<AssetCatalog> catalogs, Workspace workspace) {
    Set<Path> others = new LinkedHashSet<>();
    Predicate<Path> wanted =
        file -> ImageFolderReader.isImageFile(file) || Folders.extensionOf(file).equals("json");
    for (Path file : workspace.code().files(wanted)) {
      Optional<Path> catalog = findEnclosingCatalog(file);
      catalog.ifPresent(others::add);
      if (catalog.isEmpty() && ImageFolderReader.isImageFile(file)) {
        addKnownName(AssetType.IMAGE, ImageFolderReader.imageName(file));
      }
    }
    catalogs.forEach(catalog -> others.remove(catalog.path()));
    InputFiles rest =
        new InputFiles(
            List.copyOf(others),
            path -> true,
            Optional.empty(),
            Severity.ERROR,
            workspace.snapshot());
    Stream.concat(catalogs.stream(), AssetCatalogs.read(rest).value().stream())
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
    boolean image = type == AssetType.SYMBOL || type == AssetType.OTHER;
    knownNames(image ? AssetType.IMAGE : type).addAll(nameVariants(name));
  }

  private Set<String> knownNames(AssetType type) {
    return knownNamesByType.computeIfAbsent(type, unused -> new TreeSet<>());
  }

  private List<Finding> findMissing(List<AssetUsage> uses, AppCode code) {
    List<Finding> findings = new ArrayList<>();
    for (AssetUsage use : uses) {
      Set<String> names = knownNames(use.type());
      if (!use.isPossiblySystemImage()
          && nameVariants(use.name()).stream().noneMatch(names::contains)
          && !code.isTest(use.place().file())) {
        String hint =
            findings.size() < MAX_HINTS ? NameSuggester.didYouMean(use.name(), names) : "";
        String noun = use.type() == AssetType.COLOR ? "colour" : use.type().id();
        findings.add(
            MISSING_ASSET
                .at(code.positionOf(use.place()), noun, use.name(), hint)
                .withKey(use.name()));
      }
    }
    return findings;
  }

  /** An app may write a picture's name with or without its extension. */
  private static List<String> nameVariants(String name) {
    String normal = Normalizer.normalize(name, Normalizer.Form.NFC);
    return List.of(
        normal,
        normal.replaceFirst("(@[1-9]x)?\\.(?i:png|jpe?g|pdf|heic|tiff?|gif|icns|svg|webp)$", ""));
  }
}
