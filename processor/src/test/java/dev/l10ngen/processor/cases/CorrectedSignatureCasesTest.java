package dev.l10ngen.processor.cases;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.processor.testing.GeneratedCode;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Tests the texts whose accessors release 0.2.0 gave wrong parameters, and that its calls still
 * compile.
 */
class CorrectedSignatureCasesTest {
  @TempDir Path root;

  private static Method accessor(GeneratedCode app, String name, Class<?>... types)
      throws NoSuchMethodException {
    return app.loadClass("L10n")
        .getMethod(
            name,
            Stream.concat(Stream.of(Locale.class), Stream.of(types)).toArray(Class<?>[]::new));
  }

  private static Object call(Method accessor, boolean deprecated, Object... arguments) {
    assertThat(accessor.isAnnotationPresent(Deprecated.class)).isEqualTo(deprecated);
    return GeneratedCode.invokeStatic(
        accessor, Stream.concat(Stream.of(Locale.ENGLISH), Stream.of(arguments)).toArray());
  }

  private Case withFile(String path, String text) {
    Case given = new Case(root.resolve("src/main/resources"));
    given.cli().writeFile(path, text);
    return given;
  }

  @Test
  void anArgumentAfterAPercentage() throws NoSuchMethodException {
    Case given = Case.of("mobile/percent-then-argument", root);
    assertThat(given.found()).isEmpty();
    GeneratedCode app = given.app();
    assertThat(call(accessor(app, "k", Object.class), false, "!"))
        .isEqualTo(String.format("100%%%1$s", "!"));
    assertThat(call(accessor(app, "k"), true)).isEqualTo("100%");
  }

  @Test
  void aBundleHasBothFaults() throws NoSuchMethodException {
    GeneratedCode app =
        withFile("messages.properties", "k=5%%%d\nday=5%%%tF\nmask=5%%%x\nlink=ftp%3a%2f%2fhost")
            .app();
    assertThat(call(accessor(app, "k", long.class), false, 7L))
        .isEqualTo(String.format(Locale.ROOT, "5%%%d", 7));
    assertThat(call(accessor(app, "k"), true)).isEqualTo("5%0");
    assertThat(call(accessor(app, "mask"), true)).isEqualTo("5%0");
    assertThat(call(accessor(app, "link"), false)).isEqualTo("ftp%3a%2f%2fhost");
    assertThat(
            call(accessor(app, "link", double.class, Number.class, Number.class), true, 1.0, 2, 3))
        .isEqualTo("ftp%3a%2f%2fhost");
  }

  @Test
  void aPercentageDoesNotChangeABundlesSyntax() throws NoSuchMethodException {
    GeneratedCode app = withFile("messages.properties", "a=5%%%d\nb=6%%%d\nhi=Hi {0}").app();
    assertThat(call(accessor(app, "hi", Object.class), false, "Al")).isEqualTo("Hi Al");
  }

  @Test
  void anEncodedAddressIsText() throws NoSuchMethodException {
    Case given =
        withFile(
            "en.lproj/Localizable.strings",
            """
            link = "ftp%3A%2F%2Fhost";
            path = "example.com%2Fa";
            named = "ftp%3A%2F%2Fhost for %@";
            both = "ftp%3A%2F%2Fhost%2Fmy%20file";
            time = "Time%3A %2f";
            """);
    GeneratedCode app = given.app();
    assertThat(call(accessor(app, "link"), false)).isEqualTo("ftp%3A%2F%2Fhost");
    assertThat(call(accessor(app, "path"), false)).isEqualTo("example.com%2Fa");
    assertThat(call(accessor(app, "time", double.class), false, 1.5)).isEqualTo("Time%3A 1.500000");
    assertThat(call(accessor(app, "link", double.class, double.class), true, 1.0, 2.0))
        .isEqualTo("ftp%3A%2F%2Fhost");
    assertThat(
            call(
                accessor(app, "named", double.class, double.class, CharSequence.class),
                true,
                1.0,
                2.0,
                "Al"))
        .isEqualTo("ftp%3A%2F%2Fhost for Al");
    // Release 0.1.0 took %20f for a placeholder too.
    assertThat(
            call(
                accessor(app, "both", double.class, double.class, double.class),
                true,
                1.0,
                2.0,
                3.0))
        .isEqualTo(
            call(
                accessor(app, "both", double.class, double.class, double.class, double.class),
                true,
                1.0,
                2.0,
                3.0,
                4.0));
  }

  @Test
  void anIntKeepsItsWidthInHexadecimal() throws NoSuchMethodException {
    Case given = Case.of("mobile/hex-int/res", root);
    given
        .cli()
        .writeFile(
            "values/more.xml", "<resources><string name='mode'>%1$d is %1$o</string></resources>");
    GeneratedCode app = given.app();
    assertThat(call(accessor(app, "color", int.class), false, 0xFF336699))
        .isEqualTo(String.format("#%08X", 0xFF336699));
    assertThat(call(accessor(app, "color", long.class), false, -1L))
        .isEqualTo(String.format("#%08X", -1L));
    assertThat(call(accessor(app, "mode", int.class), false, -8))
        .isEqualTo(String.format(Locale.ROOT, "%1$d is %1$o", -8));
  }

  @Test
  void applesHexadecimalHasThirtyTwoBits() throws NoSuchMethodException {
    GeneratedCode app = withFile("en.lproj/Localizable.strings", "color = \"#%08X\";").app();
    assertThat(call(accessor(app, "color", int.class), false, 0xFF336699)).isEqualTo("#FF336699");
  }
}
