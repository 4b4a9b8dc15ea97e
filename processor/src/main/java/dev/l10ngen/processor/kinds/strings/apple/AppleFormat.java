package dev.l10ngen.processor.kinds.strings.apple;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.kinds.strings.apple.check.KindOfString;
import dev.l10ngen.processor.kinds.strings.apple.check.PlaceholderStyle;
import dev.l10ngen.processor.kinds.strings.apple.write.CatalogRemover;
import dev.l10ngen.processor.kinds.strings.apple.write.CatalogTarget;
import dev.l10ngen.processor.kinds.strings.apple.write.PlistEntries;
import dev.l10ngen.processor.kinds.strings.apple.write.StringsFormatter;
import dev.l10ngen.processor.kinds.strings.apple.write.StringsRemover;
import dev.l10ngen.processor.kinds.strings.apple.write.StringsTarget;
import dev.l10ngen.processor.kinds.strings.check.Check;
import dev.l10ngen.processor.kinds.strings.formats.Format;
import dev.l10ngen.processor.kinds.strings.formats.KeyRemover;
import dev.l10ngen.processor.kinds.strings.formats.StoredTable;
import dev.l10ngen.processor.kinds.strings.formats.TableRequest;
import dev.l10ngen.processor.kinds.strings.formats.Target;
import dev.l10ngen.processor.kinds.strings.formats.Tidier;
import dev.l10ngen.processor.kinds.strings.uses.Lookups;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Tables in {@code .lproj} folders, and String Catalogs. */
public final class AppleFormat implements Format {
  private static final String CATALOG = "xcstrings";

  @Override
  public List<String> extensions() {
    return List.of("strings", "stringsdict", CATALOG);
  }

  @Override
  public String example() {
    return "en.lproj/Localizable.strings";
  }

  @Override
  public StoredTable tableOf(Path file, TableRequest request, List<Finding> findings)
      throws Refusal {
    if (Folders.extensionOf(file).equals(CATALOG)) {
      return new CatalogTable(file);
    }
    String table = Folders.stemOf(file);
    Path folder = Folders.parentOf(file);
    Locale base = baseFor(folder, request);
    LocaleFolders folders = LocaleFolders.around(folder, request.snapshot());
    Optional<StoredTable> localized =
        LocaleFolders.isLocaleFolder(folder)
            ? folders.table(table, base, request, findings)
            : Optional.empty();
    if (localized.isPresent()) {
      return localized.get();
    }
    List<Path> files = folders.filesOf(table, List.of(folder));
    // Nothing is listed for a hidden file.
    return folders.table(table, base, files.isEmpty() ? List.of(file) : files, findings);
  }

  /** A bare name such as "Localizable.strings" names a table, rather than some of its files. */
  @Override
  public Optional<StoredTable> tableNamed(
      Path folder, String name, TableRequest request, List<Finding> findings) throws Refusal {
    return isCatalog(name)
        ? Optional.empty()
        : LocaleFolders.in(folder, request.snapshot())
            .table(
                name.substring(0, name.lastIndexOf('.')), request.usualBase(), request, findings);
  }

  /** Those of a {@code .lproj} folder, or of the folder that holds such. */
  @Override
  public List<Path> filesIn(Path folder, TableRequest request) throws Refusal {
    LocaleFolders all = LocaleFolders.around(folder, request.snapshot());
    Locale base = baseFor(folder, request);
    Set<Path> folders = new LinkedHashSet<>(List.of(folder));
    folders.addAll(all.baseFolders(base));
    List<Locale> varieties = all.varieties(base);
    if (request.baseLocale().isEmpty()
        && !varieties.contains(base)
        && (varieties.size() == 1 || varieties.contains(Locale.US))) {
      folders.addAll(all.baseFolders(varieties.size() == 1 ? varieties.get(0) : Locale.US));
    }
    List<Path> files = new ArrayList<>();
    for (Path each : folders) {
      files.addAll(request.snapshot().list(each));
    }
    return files;
  }

  private Locale baseFor(Path folder, TableRequest request) {
    return request.baseLocale().or(() -> localeOf(folder)).orElse(request.usualBase());
  }

  @Override
  public Path homeOf(Path file) {
    Path folder = Folders.parentOf(file);
    boolean localized =
        Folders.extensionOf(folder).equals(LocaleFolders.EXTENSION)
            && !isCatalog(Folders.nameOf(file));
    return localized ? Folders.parentOf(folder) : folder;
  }

  @Override
  public Optional<Locale> localeOf(Path folder) {
    return LocaleFolders.isLocaleFolder(folder) ? LocaleFolders.localeOf(folder) : Optional.empty();
  }

  @Override
  public List<String> spellings(String input, Locale base) {
    String tag = base.toLanguageTag();
    int name = input.lastIndexOf('/') + 1;
    return Stream.of(tag, tag.replace('-', '_'), "Base", base.getDisplayLanguage(Locale.ENGLISH))
        .map(each -> input.substring(0, name) + each + ".lproj/" + input.substring(name))
        .toList();
  }

  @Override
  public String alsoTried(String input, Locale base) {
    return isCatalog(input) || input.contains(".lproj/")
        ? ""
        : ", by itself or in " + base.toLanguageTag() + ".lproj or Base.lproj";
  }

  private static boolean isCatalog(String name) {
    return Folders.fold(name).endsWith("." + CATALOG);
  }

  @Override
  public Map<Rule, Check> checks() {
    return Map.of(
        Rule.PLACEHOLDER_MISMATCH,
        new KindOfString(),
        Rule.PLACEHOLDER_STYLE,
        new PlaceholderStyle());
  }

  @Override
  public Optional<Lookups> lookups() {
    return Optional.of(FoundationLookups.ALL);
  }

  @Override
  public Optional<Tidier> tidier(String extension) {
    return switch (extension) {
      case "strings" -> Optional.of(StringsFormatter::format);
      case "stringsdict" -> Optional.of(PlistEntries::sort);
      default -> Optional.empty();
    };
  }

  @Override
  public Optional<KeyRemover> remover(String extension) {
    return Optional.of(
        switch (extension) {
          case "strings" -> StringsRemover::without;
          case "stringsdict" -> PlistEntries::without;
          default -> CatalogRemover::without;
        });
  }

  @Override
  public List<Target> targets() {
    return List.of(new StringsTarget(), new CatalogTarget());
  }
}
