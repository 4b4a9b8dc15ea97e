package dev.l10ngen.core.compile;

import dev.l10ngen.core.format.TableOrigin;
import dev.l10ngen.core.model.ArgumentStyle;
import dev.l10ngen.core.model.BundleInfo;
import dev.l10ngen.core.model.DeclaredType;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.MessageSyntax;
import dev.l10ngen.core.model.ParameterDirective;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.model.Translation;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Writes the content of {@code schema.bin}, which {@link SchemaReader} reads. */
final class SchemaWriter {
  private final TableOutputBuffer out;

  SchemaWriter(TableOutputBuffer out) {
    this.out = out;
  }

  void writeTable(StringTable table, TableOrigin origin, List<IndexedKey> keys) {
    out.writeString(table.name())
        .writeString(origin.format().extensions().get(0))
        .writeString(origin.fileName())
        .writeString(origin.folder())
        .writeString(origin.encoding().map(Charset::name).orElse(""))
        .writeString(table.base().locale().toLanguageTag())
        .writeBoolean(table.bundle().isPresent());
    table.bundle().ifPresent(this::writeBundle);
    out.writeVarInt(keys.size());
    for (IndexedKey key : keys) {
      out.writeString(key.name())
          .writeString(ParameterDirective.of(key.entry()).map(ParameterDirective::text).orElse(""));
      writeSignature(key);
      writeText(key.entry().text());
    }
    Map<Locale, BitSet> ownKeys = findOwnKeys(table, origin, keys);
    out.writeVarInt(ownKeys.size());
    ownKeys.forEach(
        (locale, own) -> {
          byte[] bits = own.toByteArray();
          out.writeString(locale.toLanguageTag()).writeVarInt(bits.length).writeBytes(bits);
        });
  }

  private void writeBundle(BundleInfo bundle) {
    out.writeString(bundle.formatter().name())
        .writeBoolean(bundle.alwaysFormats())
        .writeBoolean(bundle.mayNotBeFormatted())
        .writeBoolean(bundle.hasBundleNames())
        .writeString(bundle.rootLanguage().map(Locale::toLanguageTag).orElse(""));
  }

  /**
   * Writes all that the generated class assumes about a key, so it is also part of the fingerprint.
   */
  void writeSignature(IndexedKey key) {
    out.writeBoolean(key.entry().hasFlag(TableEntry.EntryFlag.LIST))
        .writeVarInt(key.signature().parameters().size());
    for (Signature.Parameter parameter : key.signature().parameters()) {
      out.writeString(parameter.type().name())
          .writeString(parameter.name())
          .writeString(parameter.style().flatMap(ArgumentStyle::currency).orElse(""))
          .writeBoolean(parameter.declaration().isPresent());
      parameter
          .declaration()
          .ifPresent(
              it ->
                  out.writeVarInt(it.index())
                      .writeString(it.name())
                      .writeString(it.type().map(DeclaredType::name).orElse("")));
    }
  }

  private void writeText(Text text) {
    boolean isVerbatim = text.isPlain() && text.fixedText().equals(text.displayText());
    out.writeString(text.displayText()).writeBoolean(isVerbatim);
    if (isVerbatim) {
      return;
    }
    out.writeVarInt(text.segments().size());
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.ArgumentUse use) {
        writeArgumentUse(use, text.syntax());
      } else {
        out.writeVarInt('T').writeString(((Segment.FixedText) segment).text());
      }
    }
  }

  private void writeArgumentUse(Segment.ArgumentUse use, MessageSyntax syntax) {
    out.writeVarInt(use instanceof Segment.Plural ? 'P' : 'A')
        .writeVarInt(use.argument())
        .writeString(use.style().type().name())
        .writeString(syntax.argumentLabel(use, use.argument()))
        .writeString(use.name())
        .writeString(use.span().text());
    if (use instanceof Segment.Plural plural) {
      out.writeBoolean(plural.matchesExactNumbers()).writeVarInt(plural.cases().size());
      for (Segment.Case each : plural.cases()) {
        out.writeString(each.selector());
        writeText(each.text());
      }
      out.writeVarInt(plural.variants().size());
      new TreeMap<>(plural.variants())
          .forEach(
              (category, variant) -> {
                out.writeString(category.name());
                writeText(variant);
              });
    }
  }

  /** Finds the keys that each locale defines. */
  private static Map<Locale, BitSet> findOwnKeys(
      StringTable table, TableOrigin origin, List<IndexedKey> keys) {
    Map<Locale, BitSet> ownKeys = new TreeMap<>(Comparator.comparing(Locale::toLanguageTag));
    Set<Path> rootFiles =
        table.base().files().stream()
            .filter(
                file ->
                    origin
                        .format()
                        .overrideReader()
                        .filter(it -> it.isRootFile(file, origin.fileName()))
                        .isPresent())
            .collect(Collectors.toSet());
    Optional<Translation> root = table.inheritance().rootTranslation();
    if (!rootFiles.isEmpty()) {
      ownKeys.put(
          Locale.ROOT,
          select(
              keys,
              key ->
                  rootFiles.contains(key.entry().position().path())
                      || root.filter(it -> it.hasKey(key.name())).isPresent()));
    }
    // The base also has the texts that it inherits from a root file, or from a parent as en-US does
    // from en.
    Set<Path> inheritedFiles = new HashSet<>(rootFiles);
    if (table.bundle().isPresent()) {
      table.translations().stream()
          .filter(it -> !it.files().equals(table.base().files()))
          .forEach(it -> inheritedFiles.addAll(it.files()));
    }
    ownKeys.put(
        table.base().locale(),
        select(keys, key -> !inheritedFiles.contains(key.entry().position().path())));
    for (Translation translation : table.translations()) {
      // A bundle's faulty translation counts too, because a lookup by key may still get it.
      ownKeys.put(
          translation.locale(),
          select(
              keys,
              key ->
                  table.bundle().isPresent()
                      ? translation.hasKey(key.name())
                          || translation.removedEntries().containsKey(key.name())
                      : translation.entry(key.name()).filter(key::accepts).isPresent()));
    }
    return ownKeys;
  }

  private static BitSet select(List<IndexedKey> keys, Predicate<IndexedKey> filter) {
    BitSet selected = new BitSet();
    keys.stream().filter(filter).forEach(it -> selected.set(it.index()));
    return selected;
  }
}
