package dev.l10ngen.gradle;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/** Provides the Maven coordinates of L10nGen's libraries, in the same version as this plugin. */
final class ArtifactCoordinates {
  private ArtifactCoordinates() {}

  /** Returns the coordinates of a module, such as {@code dev.l10ngen:l10ngen-runtime:VERSION}. */
  static String of(String module) {
    Properties descriptor = new Properties();
    try (InputStream in =
        ArtifactCoordinates.class.getResourceAsStream(
            "/META-INF/gradle-plugins/dev.l10ngen.properties")) {
      descriptor.load(Objects.requireNonNull(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return "dev.l10ngen:l10ngen-" + module + ":" + descriptor.getProperty("version");
  }
}
