package dev.l10ngen.core.format.android;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.format.ReadScope;
import dev.l10ngen.core.format.TableRequest;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides what the check of one source set leaves to the checks of the others, so that a fault in
 * {@code main} is not reported again for every flavor.
 */
final class OverlayScope {
  private final AndroidStoredTable table;
  private final TableRequest request;
  private final boolean isOverlay;
  private final Set<String> namesInOverlay = new HashSet<>();
  private final Set<String> namesBelow = new HashSet<>();
  private final Set<Locale> localesBelow = new HashSet<>();
  private final boolean addsLocale;
  private final boolean isForDebugging;
  private @Nullable Set<String> namesInOtherSourceSets;

  OverlayScope(AndroidStoredTable table, ResourceLayers layers, TableRequest request) {
    this.table = table;
    this.request = request;
    isOverlay = request.scope() == ReadScope.CHECK_ONLY && table.folders().size() > 1;
    if (isOverlay) {
      for (AndroidResourceFile file : layers.defaultLayer().files()) {
        addNames(file, table.topFolder().contains(file.path()) ? namesInOverlay : namesBelow);
      }
      layers.localizedLayers().forEach(this::addTranslations);
    }
    isForDebugging = SourceSets.isForDebugging(table.topFolder().path());
    addsLocale = !localesBelow.containsAll(layers.localizedLayers().keySet());
  }

  private void addTranslations(Locale locale, ResourceLayer layer) {
    for (AndroidResourceFile file : layer.files()) {
      if (table.topFolder().contains(file.path())) {
        addNames(file, namesInOverlay);
      } else if (file.mayHaveStrings()) {
        localesBelow.add(locale);
      }
    }
  }

  private static void addNames(AndroidResourceFile file, Set<String> names) {
    file.resources().forEach(it -> names.add(it.qualifiedName()));
  }

  /** Returns whether the table has a base resource. A new locale needs all of them translated. */
  boolean includes(AndroidResource base) {
    return !isOverlay || addsLocale || namesInOverlay.contains(base.qualifiedName());
  }

  /** Returns whether a source set below the overlay defines a resource too. */
  boolean isInherited(AndroidResource base) {
    return isOverlay && namesBelow.contains(base.qualifiedName());
  }

  /**
   * Returns whether this check need not report that a locale lacks a resource, because the check of
   * a lower source set does, or because only developers see the resource.
   */
  boolean mayBeAbsent(AndroidResource base, Locale locale) {
    return localesBelow.contains(locale) && (isInherited(base) || isForDebugging);
  }

  /** Returns whether a resource belongs to a source set below the overlay. */
  boolean isBelow(AndroidResource resource) {
    return isOverlay && !table.topFolder().contains(resource.position().path());
  }

  /**
   * Returns whether another source set of the module defines a resource in {@code values}, so that
   * a translation of it is in use although this table has no base text for it.
   */
  boolean isDefinedByOtherSourceSet(AndroidResource translated) {
    if (namesInOtherSourceSets == null) {
      namesInOtherSourceSets = readNamesInOtherSourceSets();
    }
    return namesInOtherSourceSets.contains(translated.qualifiedName());
  }

  private Set<String> readNamesInOtherSourceSets() {
    Set<String> names = new HashSet<>();
    try {
      for (Path other : SourceSets.findOtherFolders(table.topFolder().path(), request.snapshot())) {
        for (Path file : ResourceFolder.of(other, request.snapshot()).defaultFiles()) {
          addNames(AndroidResourceFile.read(file, request.encoding(), request.snapshot()), names);
        }
      }
    } catch (InvalidInputException reportedForThatSourceSet) {
      return names;
    }
    return names;
  }
}
