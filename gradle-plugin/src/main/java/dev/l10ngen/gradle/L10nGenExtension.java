package dev.l10ngen.gradle;

import dev.l10ngen.Access;
import dev.l10ngen.GenerateL10n;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;

/**
 * The {@code l10ngen} block of a build script. A Java project that uses our annotations needs none.
 */
public abstract class L10nGenExtension {
  final Map<String, Optional<Object>> conversions = new TreeMap<>();

  /** Gradle creates the instances. */
  public L10nGenExtension() {}

  /** The files or folders of texts, as the annotation names them. They replace the annotation. */
  public abstract ConfigurableFileCollection getTexts();

  /** The qualified name of the class to generate from the texts. Without it, none is generated. */
  public abstract Property<String> getClassName();

  /** Who may use the generated class, as {@link GenerateL10n#access}. */
  public abstract Property<Access> getAccess();

  /** The locale whose texts define the accessors, as {@link GenerateL10n#baseLocale}. */
  public abstract Property<String> getBaseLocale();

  /** Whether the parts of a key become nested classes, as {@link GenerateL10n#style}. */
  public abstract Property<GenerateL10n.Style> getStyle();

  /** What divides a key into parts, as {@link GenerateL10n#separator}. */
  public abstract Property<String> getSeparator();

  /** The naming scheme, as {@link GenerateL10n#naming}. */
  public abstract Property<GenerateL10n.Naming> getNaming();

  /** Whether accessors without a locale return a message, as {@link GenerateL10n#deferred}. */
  public abstract Property<Boolean> getDeferred();

  /** Whether right-to-left arguments are isolated, as {@link GenerateL10n#isolateArguments}. */
  public abstract Property<Boolean> getIsolateArguments();

  /** The encoding of files that are not Unicode, as {@link GenerateL10n#encoding}. */
  public abstract Property<String> getEncoding();

  /** The placeholder syntax of {@code .properties} files, as {@link GenerateL10n#syntax}. */
  public abstract Property<GenerateL10n.Syntax> getSyntax();

  /** How {@code .properties} files write apostrophes, as {@link GenerateL10n#apostrophes}. */
  public abstract Property<GenerateL10n.Apostrophes> getApostrophes();

  /**
   * The same options by name, as for {@code --option}. A typed property overrides its entry here.
   */
  public abstract MapProperty<String, String> getOptions();

  /** The templates to render from the texts, as {@link GenerateL10n#templates}. */
  public abstract ListProperty<String> getTemplates();

  /** The templates' parameters, such as {@code publicAccess}. */
  public abstract ListProperty<String> getTemplateParams();

  /** The folder of the project's own templates. */
  public abstract DirectoryProperty getTemplateFolder();

  /** Whether the tables also get the pseudo-locales {@code en-XA} and {@code ar-XB}. */
  public abstract Property<Boolean> getPseudoLocales();

  /** The folders in which annotations find their files, before the main resources and sources. */
  public abstract ConfigurableFileCollection getResourceRoots();

  /** The folder that the generated Swift and Objective-C are copied to. */
  public abstract DirectoryProperty getSwiftOutput();

  /**
   * All the code that uses the texts. The default is the {@code src} folders of the whole build.
   */
  public abstract ConfigurableFileCollection getSources();

  /** A regular expression that captures a key which the code uses. */
  public abstract Property<String> getUsagePattern();

  /** The severities by rule id: {@code off}, {@code warning} or {@code error}. */
  public abstract MapProperty<String, String> getRules();

  /** The patterns of keys about which nothing is reported. */
  public abstract ListProperty<String> getIgnore();

  /** Whether a warning fails the build. */
  public abstract Property<Boolean> getWarningsAsErrors();

  /** The file of accepted findings. */
  public abstract RegularFileProperty getBaseline();

  /** The report of {@code checkL10n}. Its extension selects HTML, JSON, SARIF or text. */
  public abstract RegularFileProperty getReport();

  /** Whether every finding is printed, without grouping. */
  public abstract Property<Boolean> getShowAll();

  /**
   * Converts the texts into the build folder. An Android project gets {@code android} as its
   * resources.
   */
  public void convertTo(String format) {
    conversions.put(format, Optional.empty());
  }

  /** Converts the texts into a folder, which is given as for {@code Project.file}. */
  public void convertTo(String format, Object folder) {
    conversions.put(format, Optional.of(folder));
  }

  /** Returns all the options for reading the texts that the build script has set, by name. */
  Map<String, String> allOptions() {
    Map<String, String> options = new TreeMap<>(getOptions().get());
    Map<String, Property<?>> typed =
        Map.of(
            "baseLocale", getBaseLocale(),
            "style", getStyle(),
            "separator", getSeparator(),
            "naming", getNaming(),
            "deferred", getDeferred(),
            "isolateArguments", getIsolateArguments(),
            "encoding", getEncoding(),
            "syntax", getSyntax(),
            "apostrophes", getApostrophes());
    typed.forEach(
        (name, property) -> {
          if (property.isPresent()) {
            options.put(name, property.get().toString());
          }
        });
    return options;
  }
}
