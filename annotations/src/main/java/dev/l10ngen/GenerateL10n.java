package dev.l10ngen;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a class in the annotated package, with a type-safe accessor method for each localized
 * text.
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
   * {@code .xml} files to read, or their folder. Translations are found next to them: in files such
   * as {@code messages_de.properties}, or in {@code .lproj} or {@code values-de} folders. In a
   * path, {@code *} matches any part of a name, and {@code **} matches any number of folders.
   *
   * @return paths relative to a resource root, or to the annotated package's folder in a resource
   *     root
   */
  String[] value();

  /**
   * The locale whose keys and placeholders define the accessors, and whose texts are the last
   * fallback. The default is English, unless the file or its folder specifies another locale.
   *
   * @return a language tag such as {@code "de"} or {@code "pt-BR"}
   */
  String baseLocale() default "";

  /**
   * The name of the generated Java class and Swift enum.
   *
   * @return a simple name
   */
  String className() default "L10n";

  /**
   * The visibility of the generated Java class.
   *
   * @return the access level
   */
  Access access() default Access.PUBLIC;

  /**
   * The structure of the generated class: nested classes for the parts of a key, or one flat list
   * of methods.
   *
   * @return the style
   */
  Style style() default Style.NESTED;

  /**
   * The separator that splits a key into parts, such as the dot in {@code "apples.count"}.
   *
   * @return one or more characters
   */
  String separator() default ".";

  /**
   * Makes accessors without a locale parameter return a {@code Message}, which is formatted later,
   * instead of a {@code String}.
   *
   * @return true to return {@code Message} objects
   */
  boolean deferred() default false;

  /**
   * Makes every argument whose type is not declared, such as <code>{0}</code> or {@code %s}, a
   * {@code CharSequence} instead of an {@code Object}. A call that passes a locale, an array or an
   * {@code Optional} by mistake then does not compile. Other types are declared in a comment:
   * {@code l10ngen:params String name, int count}.
   *
   * @return true to accept only text for such arguments
   */
  boolean strict() default false;

  /**
   * Leaves out the accessors that use the current locale, so that asynchronous code cannot answer
   * in the server's language by mistake. With {@link #deferred}, the accessors that return a {@code
   * Message} stay.
   *
   * @return true to generate only the accessors that take a {@code Locale}
   */
  boolean explicitLocale() default false;

  /**
   * Adds an accessor such as {@code greetingAsHtml} for each text, which keeps the text's tags and
   * escapes its arguments.
   *
   * @return true to generate the HTML accessors too
   */
  boolean html() default false;

  /**
   * The enums that get an accessor, which returns the text of a constant.
   *
   * @return the enums, each with the prefix of its keys
   */
  EnumKeys[] enums() default {};

  /**
   * Makes the Java accessors wrap a text argument in the Unicode bidirectional isolates U+2068 and
   * U+2069 if the argument or the surrounding text runs from right to left, as Apple's platforms
   * do. These invisible characters break a link that contains the argument.
   *
   * @return true to isolate text arguments
   */
  boolean isolateArguments() default false;

  /**
   * The naming convention that turns keys into member names.
   *
   * @return the naming convention
   */
  Naming naming() default Naming.L10NGEN;

  /**
   * The templates to render in addition to the Java class. An empty list renders none. The default
   * generates Swift only if Apple's files are read, or are a target of {@link #convertTo}.
   *
   * <p>Each entry is the path of a {@code .hbs} file, or the name of a template that is either in
   * the folder {@code -Al10ngen.templateFolder} or bundled. The output is named after the class:
   * {@code keys.kt.hbs} generates {@code L10n.kt}, and a name without an extension generates a
   * Swift file. To choose another file name, write {@code "flat-swift5=Flat.swift"}.
   *
   * @return template names or paths
   */
  String[] templates() default "default";

  /**
   * The parameters to pass to the templates, which read them from {@code param}.
   *
   * @return settings such as {@code "publicAccess"} or {@code "bundle=Bundle.main"}
   */
  String[] templateParams() default {};

  /**
   * The formats to convert the texts to on each build: {@code "strings"}, {@code "xcstrings"},
   * {@code "android"}, {@code "compose"} or {@code "properties"}. Each format is written to a
   * folder of the same name, next to the output of the templates. To choose another folder, write
   * {@code "android=../app/src/main/res"}.
   *
   * @return formats, with or without a folder
   */
  String[] convertTo() default {};

  /**
   * The encoding of files that are not Unicode. If it is not set, such a {@code .properties} file
   * is read as ISO-8859-1, and any other such file is rejected.
   *
   * @return a charset name such as {@code "windows-1252"}
   */
  String encoding() default "";

  /**
   * The placeholder syntax of the texts in {@code .properties} files. For Android's files, {@code
   * ICU} and {@code PRINTF} say whether strings can be ICU messages.
   *
   * @return the syntax
   */
  Syntax syntax() default Syntax.AUTO;

  /**
   * The convention for apostrophes in {@code .properties} texts that take no arguments.
   *
   * @return the convention
   */
  Apostrophes apostrophes() default Apostrophes.AUTO;

  /** The placeholder syntax of the texts in a {@code .properties} file. */
  enum Syntax {
    /** Detects the syntax from the base file. */
    AUTO,
    /** The syntax of {@code java.text.MessageFormat}, such as <code>{0}</code>. */
    MESSAGE_FORMAT,
    /**
     * The syntax of ICU, with named arguments, {@code plural}, {@code selectordinal} and {@code
     * select}.
     */
    ICU,
    /** The syntax of {@code String.format}, such as {@code %s}. */
    PRINTF,
    /** Plain text without placeholders. */
    PLAIN
  }

  /** The conventions for apostrophes in a {@code .properties} text that takes no arguments. */
  enum Apostrophes {
    /** Uses the convention that is more common in the files. */
    AUTO,
    /** The text is displayed as written, as in Spring and Tomcat. */
    AS_WRITTEN,
    /**
     * The text is a pattern like any other, so two apostrophes are displayed as one, as in Jenkins.
     */
    DOUBLED
  }

  /**
   * The conventions that turn keys into member names. They differ for keys that are sentences or
   * contain symbols.
   */
  enum Naming {
    /** A key that is a sentence becomes one member, named after its first words. */
    L10NGEN,
    /**
     * A key that is a sentence is split at its dots and keeps every word, as in SwiftGen, so that
     * existing Swift calls still compile.
     */
    SWIFTGEN
  }

  /** The structure of the generated class. */
  enum Style {
    /** The key {@code "apples.count"} becomes {@code L10n.Apples.count()}. */
    NESTED,
    /** The key {@code "apples.count"} becomes {@code L10n.applesCount()}. */
    FLAT
  }
}
