package dev.l10ngen.runtime;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Texts that lie over the compiled ones of a generated class.
 *
 * <p><b>For the module {@code l10ngen-overrides} only:</b> this class assumes that the texts have
 * been checked against their keys. Applications use {@code TextOverrides}.
 */
@SuppressWarnings("exports") // Users need not have JSpecify.
public abstract class TextLayer {
  private static final TextLayer[] NONE = {};

  final Texts texts;

  // A race only creates the view twice, and the fields that it is used through are final.
  private @Nullable LayeredView view;

  /**
   * Creates a layer that is not in effect yet.
   *
   * @param translations the translations of the generated class
   */
  protected TextLayer(Translations translations) {
    texts = translations.texts;
  }

  /**
   * Reads the description of a generated class that its overrides are checked against.
   *
   * @param translations the translations of the generated class
   * @return the content of {@code schema.bin}
   * @throws IllegalStateException if the class cannot be overridden
   */
  protected static byte[] readSchema(Translations translations) {
    return translations.texts.readSchema();
  }

  /**
   * Returns the layers of this thread's scope.
   *
   * @return the layers, of which there is at most one for each generated class
   */
  protected static List<TextLayer> currentScope() {
    ThreadScope scope = ThreadScope.current();
    return Arrays.asList(scope == null ? NONE : scope.layers.clone());
  }

  /**
   * Replaces the layers of this thread's scope.
   *
   * @param layers at most one layer for each generated class
   */
  protected static void setScope(List<? extends TextLayer> layers) {
    for (TextLayer layer : layers) {
      layer.texts.enableScopes();
    }
    ThreadScope.replace(layers.toArray(NONE));
  }

  /**
   * Replaces the layer that all threads see.
   *
   * @param translations the translations of the generated class
   * @param layer a layer of that class, or null for the compiled texts
   */
  protected static void install(Translations translations, @Nullable TextLayer layer) {
    translations.texts.install(layer);
  }

  /**
   * Returns the locales that have texts in this layer.
   *
   * @return their language tags
   */
  protected abstract List<String> languageTags();

  /**
   * Returns the texts of this layer that a reader gets, in the form that
   * docs/contributing/table-format.md describes.
   *
   * @param locale the reader's locale
   * @param lower the installed layer that this one lies over, or null
   * @return the encoded texts, or an empty array if the reader gets none
   */
  protected abstract byte[] textsFor(Locale locale, @Nullable TextLayer lower);

  /** Returns the installed texts with this layer over them, as a scope sees them. */
  @SuppressWarnings("ReferenceEquality") // Each installation has one view.
  final TextView viewOver(TextView installed) {
    LayeredView cached = view;
    if (cached == null || cached.lower != installed) {
      cached = new LayeredView(this, installed, /* isInstalled= */ false);
      view = cached;
    }
    return cached;
  }
}
