package dev.l10ngen.core.usage.code;

import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Distinguishes the app's own bundles, such as {@code Bundle.main}, from those of libraries, whose
 * resources are not among the inputs.
 */
public final class AppBundles {
  private static final Pattern APP_BUNDLE =
      Pattern.compile(
          "nil|(Bundle)?\\.(main|module)|\\[NSBundle mainBundle]|NSBundle\\.mainBundle");

  private AppBundles() {}

  /** Returns whether a lookup's bundle argument is the app's bundle, which is also the default. */
  public static boolean isAppBundle(Optional<ResourceLookup.Argument> bundle) {
    return bundle.isEmpty() || APP_BUNDLE.matcher(bundle.get().expression()).matches();
  }
}
