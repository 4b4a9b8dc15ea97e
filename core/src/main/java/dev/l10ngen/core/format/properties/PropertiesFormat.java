package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.check.DoubledEscapeCheck;
import dev.l10ngen.core.check.TableCheck;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.format.ConversionTarget;
import dev.l10ngen.core.format.KeyRemover;
import dev.l10ngen.core.format.LocalizationFormat;
import dev.l10ngen.core.format.OverrideReader;
import dev.l10ngen.core.format.RawEntryReader;
import dev.l10ngen.core.format.ReadScope;
import dev.l10ngen.core.format.SourceFileFormatter;
import dev.l10ngen.core.format.TableRequest;
import dev.l10ngen.core.format.TableSource;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.core.usage.calls.CallRecognizer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The localization format of {@code .properties} resource bundles, whose files are named as {@code
 * ResourceBundle} expects.
 */
public final class PropertiesFormat implements LocalizationFormat {
  @Override
  public List<String> extensions() {
    return List.of(PropertiesBundleIndex.EXTENSION);
  }

  @Override
  public String exampleInput() {
    return "messages.properties";
  }

  @Override
  public String describeEntry(StringTable table, String key, String text) {
    return "this line: " + key + "=" + text;
  }

  @Override
  public boolean qualifiesNamesByFolder() {
    return true;
  }

  @Override
  public Outcome<TableSource> tableOf(Path file, TableRequest request)
      throws InvalidInputException {
    PropertiesBundle bundle = PropertiesBundleIndex.findBundleOf(file, request.snapshot());
    Locale base = request.baseLocale().orElse(bundle.defaultBaseLocale(file));
    if (bundle.rootFile().isPresent() || !bundle.filesOf(base).isEmpty()) {
      return Outcome.of(
          new PropertiesStoredTable(
              bundle, base, request.baseLocale().isEmpty() && bundle.hasNoEvidentBase(file)));
    }
    if (request.scope() == ReadScope.CHECK_ONLY) {
      return Outcome.of(
          new PropertiesStoredTable(
              bundle, bundle.defaultBaseLocale(file), bundle.hasNoEvidentBase(file)));
    }
    throw new InvalidInputException(
        PropertiesProblems.MISSING_BASE_FILE.at(Position.of(file), bundle.name(), base));
  }

  /**
   * Returns the bundle that a name such as "messages.properties" refers to, even if all its files
   * have a locale suffix.
   */
  @Override
  public Outcome<Optional<TableSource>> tableNamed(Path folder, String name, TableRequest request)
      throws InvalidInputException {
    String stem = name.substring(0, name.lastIndexOf('.'));
    Optional<PropertiesBundle> bundle =
        PropertiesBundleIndex.ofFolder(folder, request.snapshot())
            .bundles()
            .filter(it -> it.name().equalsIgnoreCase(stem))
            .findFirst();
    return bundle.isEmpty()
        ? Outcome.of(Optional.empty())
        : tableOf(bundle.get().primaryFile(), request).map(Optional::of);
  }

  @Override
  public List<Path> listTableFiles(Path folder, TableRequest request) throws InvalidInputException {
    return PropertiesBundleIndex.ofFolder(folder, request.snapshot())
        .bundles()
        .filter(PropertiesBundle::isMessageBundle)
        .map(PropertiesBundle::primaryFile)
        .toList();
  }

  @Override
  public Optional<Path> primaryFileOf(Path file, FileSnapshot snapshot)
      throws InvalidInputException {
    return Optional.of(PropertiesBundleIndex.findBundleOf(file, snapshot))
        .filter(it -> it.isMessageBundle() && snapshot.isFile(file))
        .map(PropertiesBundle::primaryFile);
  }

  @Override
  public List<Path> findFilesLoadedByCode(List<Path> skippedFiles, Workspace workspace)
      throws InvalidInputException {
    return LoadedBundleFinder.find(skippedFiles, workspace);
  }

  @Override
  public Map<Rule, TableCheck> checks() {
    return Map.of(
        Rule.PLACEHOLDER_MISMATCH,
        new ForeignVariableCheck(Rule.PLACEHOLDER_MISMATCH),
        Rule.PLACEHOLDER_DROPPED,
        new ForeignVariableCheck(Rule.PLACEHOLDER_DROPPED),
        Rule.UNKNOWN_ESCAPE,
        new DoubledEscapeCheck());
  }

  @Override
  public boolean isReadByApplePlatforms() {
    return false;
  }

  @Override
  public List<String> candidatePaths(String input, Locale base) {
    String suffix = "." + PropertiesBundleIndex.EXTENSION;
    String stem = input.substring(0, Math.max(0, input.length() - suffix.length()));
    return input.endsWith(suffix)
        ? List.of(stem + "_" + base.toLanguageTag().replace('-', '_') + suffix)
        : List.of();
  }

  @Override
  public String describeOtherPathsTried(String input, Locale base) {
    return ", by itself or with a locale such as _" + base.toLanguageTag().replace('-', '_');
  }

  @Override
  public Optional<CallRecognizer> callRecognizer() {
    return Optional.of(BundleCalls.INSTANCE);
  }

  @Override
  public Optional<RawEntryReader> rawEntryReader() {
    return Optional.of(new PropertiesRawEntryReader());
  }

  @Override
  public InputFile withPlatformEncoding(InputFile file) {
    return PropertiesParser.withLatin1Fallback(file);
  }

  @Override
  public Optional<KeyRemover> keyRemover(String extension) {
    return Optional.of(new PropertiesKeyRemover());
  }

  @Override
  public Optional<SourceFileFormatter> formatter(String extension) {
    return Optional.of(new PropertiesFormatter());
  }

  @Override
  public Optional<OverrideReader> overrideReader() {
    return Optional.of(new PropertiesOverrideReader());
  }

  @Override
  public List<ConversionTarget> conversionTargets() {
    return List.of(new PropertiesTarget());
  }
}
