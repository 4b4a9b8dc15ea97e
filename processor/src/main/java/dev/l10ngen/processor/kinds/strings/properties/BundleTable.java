package dev.l10ngen.processor.kinds.strings.properties;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.kinds.strings.formats.Scope;
import dev.l10ngen.processor.kinds.strings.formats.StoredTable;
import dev.l10ngen.processor.kinds.strings.formats.TableRequest;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Inheritance;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.model.Translation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.stream.Stream;

/** A bundle as a table. Its base is the root file, with the base locale's file over it. */
record BundleTable(Bundle bundle, Locale base) implements StoredTable {
  @Override
  public String name() {
    return bundle.name();
  }

  @Override
  public List<Path> files() {
    return Stream.concat(baseFiles().stream(), bundle.files().stream()).distinct().toList();
  }

  private List<Path> baseFiles() {
    return Stream.concat(bundle.root().stream(), bundle.filesOf(base).stream()).toList();
  }

  @Override
  public Outcome<Table> read(TableRequest request) {
    List<Finding> findings = new ArrayList<>();
    BundleFiles files = new BundleFiles(files(), request, findings);
    Map<String, Property> defined = files.merged(baseFiles());
    Conventions conventions = conventions(defined, files, request, findings);
    Translation original =
        new EntryReader(conventions, base, Optional.empty(), findings)
            .read(baseFiles(), defined.values());
    List<Translation> translations = new ArrayList<>();
    for (Locale locale : bundle.localized().keySet()) {
      List<Path> own = bundle.filesOf(locale);
      if (!locale.equals(base) && request.scope() != Scope.NAMED_FILES) {
        translations.add(
            new EntryReader(conventions, locale, Optional.of(original), findings)
                .read(own, files.merged(own).values()));
      }
    }
    List<Path> rootFile = bundle.root().stream().toList();
    List<Property> covered =
        files.merged(rootFile).values().stream().filter(it -> differs(it, defined)).toList();
    Translation root =
        new EntryReader(conventions, base, Optional.of(original), findings)
            .read(rootFile, covered)
            .without(entry -> entry.is(Entry.Mark.TEXT_UNKNOWN));
    Inheritance inheritance =
        new Inheritance(
            BundleTable::parents, Optional.of(root).filter(it -> !it.byKey().isEmpty()));
    return new Outcome<>(
        new Table(
            name(),
            Table.Layout.FILE_FOR_EACH_LOCALE,
            true,
            original,
            translations,
            List.of(),
            inheritance),
        findings);
  }

  private static boolean differs(Property property, Map<String, Property> defined) {
    return !defined
        .getOrDefault(property.key().text(), property)
        .value()
        .text()
        .equals(property.value().text());
  }

  private static Conventions conventions(
      Map<String, Property> defined,
      BundleFiles files,
      TableRequest request,
      List<Finding> findings) {
    Map<String, String> texts = new HashMap<>();
    defined.forEach((key, property) -> texts.put(key, property.value().text()));
    try {
      return Conventions.of(request.options(), texts, files.all());
    } catch (Refusal refusal) {
      findings.add(refusal.finding());
      return new Conventions(TextSyntax.of(List.copyOf(texts.values())), false);
    }
  }

  static List<Locale> parents(Locale locale, Set<Locale> available) {
    return ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_PROPERTIES)
        .getCandidateLocales("", locale)
        .stream()
        .filter(it -> available.contains(it) && !it.equals(locale))
        .toList();
  }
}
