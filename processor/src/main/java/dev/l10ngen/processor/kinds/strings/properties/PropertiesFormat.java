package dev.l10ngen.processor.kinds.strings.properties;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Snapshot;
import dev.l10ngen.processor.kinds.strings.formats.Format;
import dev.l10ngen.processor.kinds.strings.formats.KeyRemover;
import dev.l10ngen.processor.kinds.strings.formats.Scope;
import dev.l10ngen.processor.kinds.strings.formats.StoredTable;
import dev.l10ngen.processor.kinds.strings.formats.TableRequest;
import dev.l10ngen.processor.kinds.strings.formats.Target;
import dev.l10ngen.processor.kinds.strings.formats.Tidier;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Bundles of {@code .properties} files, as {@code ResourceBundle} finds them. */
public final class PropertiesFormat implements Format {
  @Override
  public List<String> extensions() {
    return List.of(Bundles.EXTENSION);
  }

  @Override
  public String example() {
    return "messages.properties";
  }

  @Override
  public StoredTable tableOf(Path file, TableRequest request, List<Finding> findings)
      throws Refusal {
    Bundle bundle = Bundles.around(file, request.snapshot());
    Locale base = request.baseLocale().orElse(bundle.usualBase(file));
    if (bundle.root().isPresent() || !bundle.filesOf(base).isEmpty()) {
      return new BundleTable(bundle, base);
    }
    if (request.scope() == Scope.SURVEY) {
      return new BundleTable(bundle, bundle.usualBase(file));
    }
    throw new Refusal(BundleProblems.NO_BASE.at(Position.of(file), bundle.name(), base));
  }

  /** "messages.properties" names its bundle even where every file has a locale. */
  @Override
  public Optional<StoredTable> tableNamed(
      Path folder, String name, TableRequest request, List<Finding> findings) throws Refusal {
    String stem = name.substring(0, name.lastIndexOf('.'));
    Optional<Bundle> bundle =
        Bundles.in(folder, request.snapshot())
            .all()
            .filter(it -> it.name().equalsIgnoreCase(stem))
            .findFirst();
    return bundle.isEmpty()
        ? Optional.empty()
        : Optional.of(tableOf(bundle.get().lead(), request, findings));
  }

  @Override
  public List<Path> filesIn(Path folder, TableRequest request) throws Refusal {
    return Bundles.in(folder, request.snapshot())
        .all()
        .filter(Bundle::holdsTexts)
        .map(Bundle::lead)
        .toList();
  }

  @Override
  public Optional<Path> leadOf(Path file, Snapshot snapshot) throws Refusal {
    return Optional.of(Bundles.around(file, snapshot))
        .filter(it -> it.holdsTexts() && snapshot.isFile(file))
        .map(Bundle::lead);
  }

  @Override
  public boolean servesSwift() {
    return false;
  }

  @Override
  public List<String> spellings(String input, Locale base) {
    String ending = "." + Bundles.EXTENSION;
    String stem = input.substring(0, Math.max(0, input.length() - ending.length()));
    return input.endsWith(ending)
        ? List.of(stem + "_" + base.toLanguageTag().replace('-', '_') + ending)
        : List.of();
  }

  @Override
  public String alsoTried(String input, Locale base) {
    return ", by itself or with a locale such as _" + base.toLanguageTag().replace('-', '_');
  }

  @Override
  public Optional<KeyRemover> remover(String extension) {
    return Optional.of(new PropertiesRemover());
  }

  @Override
  public Optional<Tidier> tidier(String extension) {
    return Optional.of(new PropertiesTidier());
  }

  @Override
  public List<Target> targets() {
    return List.of(new PropertiesTarget());
  }
}
