package dev.l10ngen.gradle;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;

/** The block {@code l10ngen}. A Java project with our annotations needs none. */
public abstract class L10nGenExtension {
  final Map<String, Optional<Object>> conversions = new TreeMap<>();

  /** For Gradle. */
  public L10nGenExtension() {}

  /** Files or folders of texts, as the annotation names them. With any, no annotation is needed. */
  public abstract ConfigurableFileCollection getTexts();

  /** The class to generate from the texts, with its package. Without it, none is. */
  public abstract Property<String> getClassName();

  /** What the command line's {@code --option} sets for the texts, such as {@code baseLocale}. */
  public abstract MapProperty<String, String> getOptions();

  /** Parameters for the Swift that is generated from the texts, such as {@code publicAccess}. */
  public abstract ListProperty<String> getTemplateParams();

  /** Where annotations find their files, before the main resources and sources. */
  public abstract ConfigurableFileCollection getResourceRoots();

  /** The folder that the Swift is copied to. */
  public abstract DirectoryProperty getSwiftOutput();

  /** All the code that uses the texts. By default, the {@code src} folders of the whole build. */
  public abstract ConfigurableFileCollection getSources();

  /** By rule, {@code off}, {@code warning} or {@code error}. */
  public abstract MapProperty<String, String> getRules();

  /** Patterns of keys that nothing is reported about. */
  public abstract ListProperty<String> getIgnore();

  /** Whether a warning fails the build. */
  public abstract Property<Boolean> getWarningsAsErrors();

  /** The findings that are accepted. */
  public abstract RegularFileProperty getBaseline();

  /**
   * Converts the texts, into the build folder. An Android project gets {@code android} as its
   * resources.
   */
  public void convertTo(String format) {
    conversions.put(format, Optional.empty());
  }

  /** Converts the texts, into a folder as {@code Project.file} takes it. */
  public void convertTo(String format, Object folder) {
    conversions.put(format, Optional.of(folder));
  }
}
