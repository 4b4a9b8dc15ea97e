package dev.l10ngen.processor.kinds.colors;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.l10ngen.processor.emit.java.JavaTarget;
import dev.l10ngen.processor.emit.java.ValueType;
import java.util.HexFormat;
import java.util.List;

/** The generated type of a colour, which catalogs use too. */
public final class ColorJava {
  private ColorJava() {}

  public static ClassName name(JavaTarget target) {
    return ValueType.nestedIn(target, "ColorValue");
  }

  public static CodeBlock value(JavaTarget target, Rgba color) {
    String digits = HexFormat.of().withUpperCase().toHexDigits(color.argb());
    return CodeBlock.of("new $T(0x$L)", name(target), digits);
  }

  /** A patch of the colour and its digits, as HTML. */
  public static String swatch(Rgba color) {
    return "<span style=\"border:1px solid gray;padding:0 1em;background:#"
        + color.hex().substring(0, 6)
        + "\">&nbsp;</span> #"
        + (color.alpha() == 255 ? color.hex().substring(0, 6) : color.hex());
  }

  public static TypeSpec type(JavaTarget target) {
    ClassName name = name(target);
    ValueType type =
        new ValueType(name, "An sRGB colour.")
            .property(TypeName.INT, "argb", "0xAARRGGBB, as Android and AWT take it");
    component(type, "red", "argb >> 16 & 0xFF");
    component(type, "green", "argb >> 8 & 0xFF");
    component(type, "blue", "argb & 0xFF");
    component(type, "alpha", "argb >>> 24");
    return type.add(
            ValueType.method(
                    ValueType.STRING,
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
        .add(
            ValueType.override(TypeName.BOOLEAN, "equals")
                .addParameter(Object.class, "other")
                .addStatement(
                    "return other instanceof $T && (($T) other).argb == argb", name, name))
        .add(ValueType.override(TypeName.INT, "hashCode").addStatement("return argb"))
        .build("hex()");
  }

  private static void component(ValueType type, String name, String code) {
    type.getter(TypeName.INT, name, "the " + name + ", from 0 to 255", CodeBlock.of("$L", code));
  }
}
