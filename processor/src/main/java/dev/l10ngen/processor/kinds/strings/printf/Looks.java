package dev.l10ngen.processor.kinds.strings.printf;

import dev.l10ngen.processor.kinds.strings.model.Look;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Foundation's specifiers as looks, and back. */
public final class Looks {
  static final int USUAL_PLACES = 6;

  private Looks() {}

  static Look of(Specifier specifier) {
    Conversion conversion = specifier.conversion();
    String signs =
        specifier.flags().stream()
            .map(it -> String.valueOf(it.symbol()))
            .collect(Collectors.joining());
    int room = specifier.width() instanceof Amount.Fixed fixed ? fixed.value() : 0;
    int digits = specifier.precision() instanceof Amount.Fixed fixed ? fixed.value() : -1;
    boolean exact = specifier.sizeArguments().isEmpty();
    return switch (conversion) {
      case OBJECT -> Look.TEXT;
      case NUMBER_OBJECT -> Look.WHOLE;
      case POINTER -> new Look(Look.Form.HEX, "#", room, 0, 0, false, exact);
      case C_STRING -> new Look(Look.Form.TEXT, signs, room, 0, Math.max(0, digits), false, exact);
      case CHARACTER -> new Look(Look.Form.CHARACTER, signs, room, 0, 0, false, exact);
      case SIGNED, UNSIGNED, OCTAL, HEX, HEX_UPPER -> whole(conversion, signs, room, digits, exact);
      case FIXED, SCIENTIFIC, GENERAL -> {
        int places = digits < 0 ? USUAL_PLACES : digits;
        yield new Look(
            formOf(conversion),
            signs,
            room,
            places,
            places,
            true,
            exact && conversion == Conversion.FIXED);
      }
    };
  }

  /** Foundation groups the zeros that it pads with, which shows from the fourth digit. */
  private static Look whole(
      Conversion conversion, String signs, int room, int digits, boolean exact) {
    boolean decimal = formOf(conversion) == Look.Form.WHOLE;
    String padded = digits > 1 ? signs + "0" : signs;
    int length = digits > 1 ? digits : room;
    return new Look(
        formOf(conversion),
        padded,
        length,
        0,
        0,
        decimal,
        exact && (digits <= 1 || room == 0) && !(decimal && padded.contains("0") && length > 3));
  }

  private static Look.Form formOf(Conversion conversion) {
    return Stream.of(Look.Form.values())
        .filter(it -> conversionOf(it) == conversion)
        .findFirst()
        .orElse(Look.Form.WHOLE);
  }

  /** The nearest that Foundation has to a look. */
  public static Specifier toSpecifier(Look look) {
    Conversion conversion = conversionOf(look.form());
    if (conversion == Conversion.OBJECT) {
      return Specifier.plain(conversion, false);
    }
    return new Specifier(
        Stream.of(Specifier.Flag.values())
            .filter(it -> look.flags().indexOf(it.symbol()) >= 0)
            .collect(Collectors.toUnmodifiableSet()),
        look.width() == 0 ? Amount.ABSENT : new Amount.Fixed(look.width()),
        look.form().family() == Look.Form.FRACTION ? new Amount.Fixed(look.most()) : Amount.ABSENT,
        look.form().family() == Look.Form.WHOLE,
        conversion);
  }

  static Conversion conversionOf(Look.Form form) {
    return switch (form) {
      case TEXT -> Conversion.OBJECT;
      case CHARACTER -> Conversion.CHARACTER;
      case WHOLE, NUMBER -> Conversion.SIGNED;
      case OCTAL -> Conversion.OCTAL;
      case HEX -> Conversion.HEX;
      case HEX_UPPER -> Conversion.HEX_UPPER;
      case FRACTION -> Conversion.FIXED;
      case SCIENTIFIC -> Conversion.SCIENTIFIC;
      case GENERAL -> Conversion.GENERAL;
    };
  }
}
