package dev.l10ngen.overrides;

import dev.l10ngen.core.compile.ClassSchema;
import dev.l10ngen.core.compile.CompiledOverride;
import dev.l10ngen.core.compile.SchemaReader;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.engine.KnownFormats;
import dev.l10ngen.core.override.OverrideFolderReader;
import dev.l10ngen.core.override.OverrideLocation;
import dev.l10ngen.core.override.OverrideSet;
import dev.l10ngen.runtime.TextLayer;
import dev.l10ngen.runtime.Translations;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Connects the overrides of one generated class to the runtime. */
final class OverrideLayer extends TextLayer {
  // The keys are weak, so that a class can be unloaded when its application is deployed again.
  private static final Map<Translations, ClassSchema> SCHEMAS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Translations translations;
  private final OverrideSet overrides;

  private OverrideLayer(Translations translations, OverrideSet overrides) {
    super(translations);
    this.translations = translations;
    this.overrides = overrides;
  }

  /** Pairs each class with the set at the same index. */
  static List<OverrideLayer> allOf(List<Translations> classes, List<OverrideSet> sets) {
    return merge(
        IntStream.range(0, classes.size())
            .mapToObj(i -> new OverrideLayer(classes.get(i), sets.get(i)))
            .toList());
  }

  /** Returns one layer for each class, in which a later layer's texts win. */
  static List<OverrideLayer> merge(List<OverrideLayer> layers) {
    Map<Translations, OverrideLayer> merged = new LinkedHashMap<>();
    for (OverrideLayer layer : layers) {
      merged.merge(
          layer.translations,
          layer,
          (lower, upper) ->
              new OverrideLayer(
                  lower.translations,
                  OverrideSet.merge(
                      lower.overrides.schema(), List.of(lower.overrides, upper.overrides))));
    }
    return List.copyOf(merged.values());
  }

  static ClassSchema schemaOf(Translations translations) {
    return SCHEMAS.computeIfAbsent(translations, OverrideLayer::loadSchema);
  }

  private static ClassSchema loadSchema(Translations translations) {
    try {
      return SchemaReader.readContent(
          ByteBuffer.wrap(readSchema(translations)), Path.of("schema.bin"), KnownFormats.ALL);
    } catch (InvalidInputException e) {
      throw new IllegalStateException(
          "The texts of "
              + translations.className()
              + " cannot be overridden: "
              + e.finding().message()
              + ". "
              + e.finding().fix(),
          e);
    }
  }

  static OverrideFolderReader readerOf(List<Translations> classes, OverrideLocation location) {
    return new OverrideFolderReader(
        classes.stream().map(OverrideLayer::schemaOf).toList(), KnownFormats.ALL, location);
  }

  static List<OverrideLayer> ofCurrentScope() {
    return currentScope().stream().map(OverrideLayer.class::cast).toList();
  }

  /** Replaces the layers of this thread's scope, and returns those that it had. */
  static List<TextLayer> enter(List<? extends TextLayer> layers) {
    List<TextLayer> enclosing = currentScope();
    setScope(layers);
    return enclosing;
  }

  static void uninstall(Translations translations) {
    install(translations, null);
  }

  void install() {
    install(translations, overrides.size() == 0 ? null : this);
  }

  @Override
  protected List<String> languageTags() {
    return overrides.languageTags();
  }

  @Override
  protected byte[] textsFor(Locale locale, @Nullable TextLayer lower) {
    return CompiledOverride.join(
        overrides.select(
            locale, Optional.ofNullable(lower).map(it -> ((OverrideLayer) it).overrides)));
  }
}
