package dev.l10ngen;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a class with one typed accessor for each localized text, in the annotated package.
 *
 * <pre>
 * &#64;GenerateL10n("Localizable.strings")
 * package com.example.shop;
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target({ElementType.PACKAGE, ElementType.TYPE})
public @interface GenerateL10n {
  /**
   * The {@code .properties}, {@code .strings}, {@code .stringsdict}, {@code .xcstrings} or Android
   * {@code .xml} files, or their folder. Translations are found beside them: in files such as
   * {@code messages_de.properties}, or in {@code .lproj} or {@code values-de} folders.
   *
   * @return paths relative to a resource root, or to the annotated package in one
   */
  String[] value();

  /**
   * The locale whose keys and placeholders define the accessors, and whose text is the last
   * fallback. By default it is English, unless the file or its folder names another.
   *
   * @return a language tag such as {@code "de"} or {@code "pt-BR"}
   */
  String baseLocale() default "";

  /**
   * The name of the generated class, and of the Swift enum.
   *
   * @return a simple name
   */
  String className() default "L10n";

  /**
   * Who may use the generated Java class.
   *
   * @return the access level
   */
  Access access() default Access.PUBLIC;

  /**
   * Whether the parts of a key become nested classes.
   *
   * @return the style
   */
  Style style() default Style.NESTED;

  /**
   * What divides a key into parts.
   *
   * @return one or more characters
   */
  String separator() default ".";

  /**
   * Whether accessors without a locale return a {@code Message}, to be formatted later, instead of
   * a {@code String}.
   *
   * @return true for messages
   */
  boolean deferred() default false;

  /**
   * Whether Java puts a text argument between U+2068 and U+2069 where it or the text around it runs
   * from right to left, as Apple's platforms do. That breaks an argument inside a link.
   *
   * @return true to isolate them
   */
  boolean isolateArguments() default false;

  /**
   * Whose names the keys get.
   *
   * @return the naming
   */
  Naming naming() default Naming.L10NGEN;

  /**
   * The templates to render beside the Java class. An empty list renders none. Each is a name, in
   * the folder {@code -Al10ngen.templateFolder} or among the bundled templates, or the path of a
   * {@code .hbs} file. The result is named for the class: {@code keys.kt.hbs} makes {@code
   * L10n.kt}, and a name without an extension makes Swift. {@code "flat-swift5=Flat.swift"} chooses
   * another file name. The default writes Swift only where Apple's files are read or converted to.
   *
   * @return template names or paths
   */
  String[] templates() default "default";

  /**
   * What the templates see as {@code param}.
   *
   * @return settings such as {@code "publicAccess"} or {@code "bundle=Bundle.main"}
   */
  String[] templateParams() default {};

  /**
   * The other platforms' files to write on each build: {@code "strings"}, {@code "xcstrings"},
   * {@code "android"} or {@code "properties"}. Each goes to a folder of that name, beside what the
   * templates make. {@code "android=../app/src/main/res"} chooses another.
   *
   * @return formats, with or without a folder
   */
  String[] convertTo() default {};

  /**
   * The encoding of files that are not Unicode. Without it, a {@code .properties} file is read as
   * ISO-8859-1, and any other is refused.
   *
   * @return a charset name such as {@code "windows-1252"}
   */
  String encoding() default "";

  /**
   * How the texts of {@code .properties} files write their placeholders.
   *
   * @return the syntax
   */
  Syntax syntax() default Syntax.AUTO;

  /**
   * How apostrophes are written in the texts of {@code .properties} files that take no arguments.
   *
   * @return the convention
   */
  Apostrophes apostrophes() default Apostrophes.AUTO;

  /** How a text writes its placeholders. */
  enum Syntax {
    /** Whichever of the others the base file uses. */
    AUTO,
    /** As {@code java.text.MessageFormat} reads them. */
    MESSAGE_FORMAT,
    /** As ICU reads them, with names, {@code plural}, {@code selectordinal} and {@code select}. */
    ICU,
    /** As {@code String.format} reads them. */
    PRINTF,
    /** It has none. */
    PLAIN
  }

  /** What becomes of a text that takes no arguments. */
  enum Apostrophes {
    /** Whichever of the others the files use more. */
    AUTO,
    /** It is shown as written, as in Spring and Tomcat. */
    AS_WRITTEN,
    /** It is a pattern like any other, in which two apostrophes stand for one, as in Jenkins. */
    DOUBLED
  }

  /** Whose names the keys get. They differ for keys that are sentences or hold symbols. */
  enum Naming {
    /** A sentence is one member, named for its first words. */
    L10NGEN,
    /** A sentence is divided at its dots and keeps every word, so that no Swift call breaks. */
    SWIFTGEN
  }

  /** How keys become names. */
  enum Style {
    /** {@code "apples.count"} is {@code L10n.Apples.count()}. */
    NESTED,
    /** {@code "apples.count"} is {@code L10n.applesCount()}. */
    FLAT
  }
}
