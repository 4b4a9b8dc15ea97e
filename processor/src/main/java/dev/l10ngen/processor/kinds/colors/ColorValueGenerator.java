package dev.l10ngen.processor.kinds.colors;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.l10ngen.processor.emit.java.TargetClass;
import dev.l10ngen.processor.emit.java.ValueClassBuilder;
import java.util.HexFormat;
import java.util.List;

/**
 * Generates the nested Java type {@code ColorValue}, and the code that creates its instances, for
 * both palettes and asset catalogs.
 */
public final class ColorValueGenerator {
  private ColorValueGenerator() {}

  public static ClassName className(TargetClass target) {
    return ValueClassBuilder.nestedClassName(target, "ColorValue");
  }

  public static CodeBlock newInstanceCode(TargetClass target, Rgba color) {
    String digits = HexFormat.of().withUpperCase().toHexDigits(color.argb());
    return CodeBlock.of("new $T(0x$L)", className(target), digits);
  }

  /** Returns HTML that shows a swatch of the colour and its hexadecimal value. */
  public static String swatchHtml(Rgba color) {
    return "<span style=\"border:1px solid gray;padding:0 1em;background:#"
        + color.hex().substring(0, 6)
        + "\">&nbsp;</span> #"
        + (color.alpha() == 255 ? color.hex().substring(0, 6) : color.hex());
  }

  public static TypeSpec generateType(TargetClass target) {
    ClassName name = className(target);
    ValueClassBuilder type =
        new ValueClassBuilder(name, "An sRGB colour.")
            .addProperty(TypeName.INT, "argb", "0xAARRGGBB, as Android and AWT take it");
    addComponentGetter(type, "red", "argb >> 16 & 0xFF");
    addComponentGetter(type, "green", "argb >> 8 & 0xFF");
    addComponentGetter(type, "blue", "argb & 0xFF");
    addComponentGetter(type, "alpha", "argb >>> 24");
    return type.addMethod(
            ValueClassBuilder.methodBuilder(
                    ValueClassBuilder.STRING,
                    "hex",
                    "#rrggbb, or #rrggbbaa if it is not opaque, as CSS takes it",
                    List.of())
                .addStatement(
                    "$T rgb = $T.toHexString(argb | 0xFF000000).substring(2)",
                    String.class,
                    Integer.class)
                .addStatement(
                    "return '#' + rgb + (alpha() == 255 ? $S : $T.toHexString(256 + alpha())"
                        + ".substring(1))",
                    "",
                    Integer.class))
        .addMethod(
            ValueClassBuilder.overrideBuilder(TypeName.BOOLEAN, "equals")
                .addParameter(Object.class, "other")
                .addStatement(
                    "return other instanceof $T && (($T) other).argb == argb", name, name))
        .addMethod(
            ValueClassBuilder.overrideBuilder(TypeName.INT, "hashCode").addStatement("return argb"))
        .build("hex()");
  }

  private static void addComponentGetter(ValueClassBuilder type, String name, String code) {
    type.addGetter(TypeName.INT, name, "the " + name + ", from 0 to 255", CodeBlock.of("$L", code));
  }
}
