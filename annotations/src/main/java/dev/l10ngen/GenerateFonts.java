package dev.l10ngen;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a class with a constant for each font, grouped by family and named after its style.
 *
 * <pre>
 * &#64;GenerateFonts("Fonts")
 * package com.example.shop;
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target({ElementType.PACKAGE, ElementType.TYPE})
public @interface GenerateFonts {
  /**
   * The {@code .ttf}, {@code .otf} or {@code .ttc} files, or their folders.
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
  String className() default "FontFamily";

  /**
   * The visibility of the generated Java class.
   *
   * @return the access level
   */
  Access access() default Access.PUBLIC;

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
}
