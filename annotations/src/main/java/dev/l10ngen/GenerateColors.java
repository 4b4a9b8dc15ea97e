package dev.l10ngen;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a class with a constant for each colour of a palette.
 *
 * <pre>
 * &#64;GenerateColors("colors.txt")
 * package com.example.shop;
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target({ElementType.PACKAGE, ElementType.TYPE})
public @interface GenerateColors {
  /**
   * The {@code .txt}, Android {@code .xml}, {@code .json} or {@code .clr} files, or their folders.
   *
   * @return paths relative to a resource root, or to the annotated package's folder in a resource
   *     root
   */
  String[] value();

  /**
   * The name of the generated Java class and Swift type.
   *
   * @return a simple name
   */
  String className() default "ColorName";

  /**
   * The visibility of the generated Java class.
   *
   * @return the access level
   */
  Access access() default Access.PUBLIC;

  /**
   * The position of the alpha component in a colour of four or eight hexadecimal digits. If this is
   * not set, an XML file in a {@code values} folder is read as {@code ARGB}, as Android reads it.
   *
   * @return the order of the components
   */
  Format colorFormat() default Format.RGBA;

  /**
   * The templates to render in addition to the Java class, as for {@link GenerateL10n#templates}.
   *
   * @return template names or paths
   */
  String[] templates() default "default";

  /**
   * The parameters to pass to the templates, which read them from {@code param}.
   *
   * @return settings such as {@code "publicAccess"}
   */
  String[] templateParams() default {};

  /**
   * The encoding of files that are not Unicode. If it is not set, such files are rejected.
   *
   * @return a charset name such as {@code "windows-1252"}
   */
  String encoding() default "";

  /** The order of the components in a hexadecimal colour. */
  enum Format {
    /** Alpha last, as in CSS. */
    RGBA,
    /** Alpha first, as on Android. */
    ARGB
  }
}
