package dev.l10ngen.core.usage.code;

import java.util.Optional;
import java.util.regex.Pattern;

/** Tells the app's own bundles from those of libraries, whose resources we cannot see. */
public final class AppBundles {
  private static final Pattern APP_BUNDLE =
      Pattern.compile(
          "nil|(Bundle)?\\.(main|module)|\\[NSBundle mainBundle]|NSBundle\\.mainBundle");

  private AppBundles() {}

  /** A lookup that names no bundle reads the app's. */
  public static boolean isAppBundle(Optional<ResourceLookup.Argument> bundle) {
    return bundle.isEmpty() || APP_BUNDLE.matcher(bundle.get().expression()).matches();
  }
}
