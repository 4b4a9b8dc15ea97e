package dev.l10ngen.processor.kinds.xcassets.check;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Nearest;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.findings.Severity;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.kinds.InputFiles;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.kinds.xcassets.catalog.AssetType;
import dev.l10ngen.processor.kinds.xcassets.catalog.Catalog;
import dev.l10ngen.processor.kinds.xcassets.catalog.Catalogs;
import dev.l10ngen.processor.kinds.xcassets.catalog.PictureFolder;
import dev.l10ngen.processor.report.Report;
import dev.l10ngen.processor.usage.AppCode;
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
public final class MissingAssets {
  private static final int MOST_HINTS = 200;
  private static final Problem MISSING =
      new Problem(
          Rule.MISSING_ASSET,
          "no catalog has the {0} \"{1}\"",
          "{2}Add it to a catalog, or correct the name.");

  private final Map<AssetType, Set<String>> known = new EnumMap<>(AssetType.class);

  public static Report in(List<Outcome<List<Catalog>>> read, Workspace workspace) {
    AppCode code = workspace.code();
    if (!code.hasSources() || !workspace.settings().reports(Rule.MISSING_ASSET)) {
      return Report.EMPTY;
    }
    if (read.stream().anyMatch(Outcome::failed)) {
      return Report.note("cannot tell which assets are missing: a catalog cannot be read.");
    }
    List<Finding> findings = new ArrayList<>();
    List<AssetUse> uses = AssetUses.among(code.mentions().collect(findings).lookups());
    List<Catalog> catalogs = read.stream().flatMap(each -> each.value().stream()).toList();
    findings.addAll(new MissingAssets(catalogs, workspace).among(uses, code));
    return Report.of(workspace.settings().apply(findings));
  }

  /** An app also finds the other catalogs among its sources, and its loose pictures. */
  private MissingAssets(List<Catalog> catalogs, Workspace workspace) {
    Set<Path> others = new LinkedHashSet<>();
    Predicate<Path> wanted =
        file -> PictureFolder.isPicture(file) || Folders.extensionOf(file).equals("json");
    for (Path file : workspace.code().paths(wanted)) {
      Optional<Path> catalog = catalogAround(file);
      catalog.ifPresent(others::add);
      if (catalog.isEmpty() && PictureFolder.isPicture(file)) {
        add(AssetType.IMAGE, PictureFolder.imageName(file));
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
    Stream.concat(catalogs.stream(), Catalogs.read(rest).value().stream())
        .flatMap(Catalog::assets)
        .forEach(asset -> add(asset.type(), asset.value()));
  }

  private static Optional<Path> catalogAround(Path file) {
    Path folder = file.getParent();
    while (folder != null && !Folders.extensionOf(folder).equals("xcassets")) {
      folder = folder.getParent();
    }
    return Optional.ofNullable(folder);
  }

  private void add(AssetType type, String name) {
    boolean image = type == AssetType.SYMBOL || type == AssetType.OTHER;
    names(image ? AssetType.IMAGE : type).addAll(spellings(name));
  }

  private Set<String> names(AssetType type) {
    return known.computeIfAbsent(type, unused -> new TreeSet<>());
  }

  private List<Finding> among(List<AssetUse> uses, AppCode code) {
    List<Finding> findings = new ArrayList<>();
    for (AssetUse use : uses) {
      Set<String> names = names(use.type());
      if (!use.mayBeTheSystems()
          && spellings(use.name()).stream().noneMatch(names::contains)
          && !code.isTest(use.place().file())) {
        String hint = findings.size() < MOST_HINTS ? Nearest.hint(use.name(), names) : "";
        String noun = use.type() == AssetType.COLOR ? "colour" : use.type().id();
        findings.add(
            MISSING.at(code.positionOf(use.place()), noun, use.name(), hint).about(use.name()));
      }
    }
    return findings;
  }

  /** An app may write a picture's name with or without its extension. */
  private static List<String> spellings(String name) {
    String normal = Normalizer.normalize(name, Normalizer.Form.NFC);
    return List.of(
        normal,
        normal.replaceFirst("(@[1-9]x)?\\.(?i:png|jpe?g|pdf|heic|tiff?|gif|icns|svg|webp)$", ""));
  }
}
