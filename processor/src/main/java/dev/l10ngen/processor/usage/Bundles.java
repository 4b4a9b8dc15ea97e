package dev.l10ngen.processor.usage;

import java.util.Optional;
import java.util.regex.Pattern;

/** Tells the app's own bundles from those of libraries, whose resources we cannot see. */
public final class Bundles {
  private static final Pattern OWN =
      Pattern.compile(
          "nil|(Bundle)?\\.(main|module)|\\[NSBundle mainBundle]|NSBundle\\.mainBundle");

  private Bundles() {}

  /** A lookup that names no bundle reads the app's. */
  public static boolean isOwn(Optional<Lookup.Argument> bundle) {
    return bundle.isEmpty() || OWN.matcher(bundle.get().code()).matches();
  }
}
