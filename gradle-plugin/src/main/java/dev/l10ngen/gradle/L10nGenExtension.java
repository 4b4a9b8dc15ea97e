package dev.l10ngen.gradle;

import dev.l10ngen.Access;
import dev.l10ngen.GenerateL10n;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;

/**
 * The {@code l10ngen} block of a build script, which configures the plugin. A Java project that
 * uses L10nGen's annotations does not need one.
 */
public abstract class L10nGenExtension {
  /** The output folder of each requested format, or empty to use the build folder. */
  final Map<String, Optional<Object>> conversions = new TreeMap<>();

  /** Gradle creates the instances. */
  public L10nGenExtension() {}

  /**
   * Returns the localization files or folders, specified as in {@link GenerateL10n}. Setting them
   * replaces the annotation.
   */
  public abstract ConfigurableFileCollection getTexts();

  /**
   * Returns the qualified name of the class to generate from the texts. Without it, none is
   * generated.
   */
  public abstract Property<String> getClassName();

  /** Returns the access level of the generated class, as {@link GenerateL10n#access}. */
  public abstract Property<Access> getAccess();

  /** Returns the locale whose texts define the accessors, as {@link GenerateL10n#baseLocale}. */
  public abstract Property<String> getBaseLocale();

  /** Returns whether the parts of a key become nested classes, as {@link GenerateL10n#style}. */
  public abstract Property<GenerateL10n.Style> getStyle();

  /** Returns the separator that divides a key into parts, as {@link GenerateL10n#separator}. */
  public abstract Property<String> getSeparator();

  /** Returns the naming scheme, as {@link GenerateL10n#naming}. */
  public abstract Property<GenerateL10n.Naming> getNaming();

  /**
   * Returns whether accessors without a locale return a message, as {@link GenerateL10n#deferred}.
   */
  public abstract Property<Boolean> getDeferred();

  /**
   * Returns whether arguments without a declared type must be text, as {@link GenerateL10n#strict}.
   */
  public abstract Property<Boolean> getStrict();

  /** Returns whether every accessor takes a locale, as {@link GenerateL10n#explicitLocale}. */
  public abstract Property<Boolean> getExplicitLocale();

  /** Returns whether each text also gets an HTML accessor, as {@link GenerateL10n#html}. */
  public abstract Property<Boolean> getHtml();

  /**
   * Returns the qualified names of enums by the prefixes of their keys, as {@link
   * GenerateL10n#enums}.
   */
  public abstract MapProperty<String, String> getEnums();

  /**
   * Returns whether right-to-left arguments are isolated, as {@link GenerateL10n#isolateArguments}.
   */
  public abstract Property<Boolean> getIsolateArguments();

  /** Returns the encoding of files that are not Unicode, as {@link GenerateL10n#encoding}. */
  public abstract Property<String> getEncoding();

  /**
   * Returns the placeholder syntax of {@code .properties} files, as {@link GenerateL10n#syntax}.
   */
  public abstract Property<GenerateL10n.Syntax> getSyntax();

  /**
   * Returns how apostrophes are written in {@code .properties} files, as {@link
   * GenerateL10n#apostrophes}.
   */
  public abstract Property<GenerateL10n.Apostrophes> getApostrophes();

  /**
   * Returns the options for reading the texts by name, as for {@code --option} on the command line.
   * A typed property, such as {@link #getBaseLocale}, overrides its entry here.
   */
  public abstract MapProperty<String, String> getOptions();

  /** Returns the templates to render from the texts, as {@link GenerateL10n#templates}. */
  public abstract ListProperty<String> getTemplates();

  /** Returns the templates' parameters, such as {@code publicAccess}. */
  public abstract ListProperty<String> getTemplateParams();

  /** Returns the folder of the project's own templates. */
  public abstract DirectoryProperty getTemplateFolder();

  /** Returns whether the tables also get the pseudo-locales {@code en-XA} and {@code ar-XB}. */
  public abstract Property<Boolean> getPseudoLocales();

  /**
   * Returns the folders that are searched for the files that annotations refer to, before the main
   * resource and source folders.
   */
  public abstract ConfigurableFileCollection getResourceRoots();

  /** Returns the folder that the generated Swift and Objective-C are copied to. */
  public abstract DirectoryProperty getSwiftOutput();

  /**
   * Returns all the code that uses the texts. The default is the {@code src} folders and build
   * scripts of the whole build.
   */
  public abstract ConfigurableFileCollection getSources();

  /** Returns libraries whose keys count as used, in addition to the project's own dependencies. */
  public abstract ConfigurableFileCollection getClassPath();

  /** Returns a regular expression that captures a key where the source code uses it. */
  public abstract Property<String> getUsagePattern();

  /** Returns the severities by rule id: {@code off}, {@code warning} or {@code error}. */
  public abstract MapProperty<String, String> getRules();

  /** Returns the patterns of the keys for which no findings are reported. */
  public abstract ListProperty<String> getIgnore();

  /** Returns whether a warning fails the build. */
  public abstract Property<Boolean> getWarningsAsErrors();

  /** Returns the baseline file, which lists the accepted findings. */
  public abstract RegularFileProperty getBaseline();

  /** Returns the report of {@code checkL10n}. Its extension selects HTML, JSON, SARIF or text. */
  public abstract RegularFileProperty getReport();

  /** Returns whether every finding is printed, without grouping. */
  public abstract Property<Boolean> getShowAll();

  /**
   * Converts the texts to this format, in the build folder. In an Android project, the output for
   * {@code android} is added to the resources.
   */
  public void convertTo(String format) {
    conversions.put(format, Optional.empty());
  }

  /** Converts the texts to this format, in a folder that is resolved as by {@code Project.file}. */
  public void convertTo(String format, Object folder) {
    conversions.put(format, Optional.of(folder));
  }

  boolean hasTexts() {
    return !getTexts().getFrom().isEmpty();
  }

  /** Returns all the options for reading the texts that the build script has set, by name. */
  Map<String, String> allOptions() {
    Map<String, String> options = new TreeMap<>(getOptions().get());
    BiConsumer<String, Property<?>> putIfSet =
        (name, property) -> {
          if (property.isPresent()) {
            options.put(name, property.get().toString());
          }
        };
    putIfSet.accept("baseLocale", getBaseLocale());
    putIfSet.accept("style", getStyle());
    putIfSet.accept("separator", getSeparator());
    putIfSet.accept("naming", getNaming());
    putIfSet.accept("deferred", getDeferred());
    putIfSet.accept("strict", getStrict());
    putIfSet.accept("explicitLocale", getExplicitLocale());
    putIfSet.accept("html", getHtml());
    putIfSet.accept("isolateArguments", getIsolateArguments());
    putIfSet.accept("encoding", getEncoding());
    putIfSet.accept("syntax", getSyntax());
    putIfSet.accept("apostrophes", getApostrophes());
    if (!getEnums().get().isEmpty()) {
      options.put(
          "enums",
          getEnums().get().entrySet().stream()
              .map(it -> it.getKey() + "=" + it.getValue())
              .collect(Collectors.joining(",")));
    }
    return options;
  }
}
