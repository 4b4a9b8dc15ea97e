package dev.l10ngen;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a class with a constant for each image, colour, symbol and data set in an Xcode asset
 * catalog.
 *
 * <pre>
 * &#64;GenerateImages("Media.xcassets")
 * package com.example.shop;
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target({ElementType.PACKAGE, ElementType.TYPE})
public @interface GenerateImages {
  /**
   * The {@code .xcassets} catalogs, or plain folders of images.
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
  String className() default "Asset";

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

  /**
   * The encoding of files that are not Unicode. If it is not set, such files are rejected.
   *
   * @return a charset name such as {@code "windows-1252"}
   */
  String encoding() default "";
}
