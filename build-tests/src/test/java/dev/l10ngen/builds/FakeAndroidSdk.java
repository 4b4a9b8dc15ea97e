package dev.l10ngen.builds;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Creates the minimal Android SDK that can build an APK for a Java 8 app that calls only {@code
 * java.*}.
 */
final class FakeAndroidSdk {

  private FakeAndroidSdk() {}

  static Path createIfMissing(Path sdk) throws IOException {

    if (Files.exists(sdk.resolve("build-tools"))) {
      return sdk;
    }
    Path platform = sdk.resolve("platforms/android-35");
    FileHelpers.write(
        platform.resolve("source.properties"),
        "AndroidVersion.ApiLevel=35\nPkg.Revision=1\nPlatform.Version=15\nLayoutlib.Api=15\n");
    FileHelpers.write(
        platform.resolve("build.prop"),
        "ro.build.version.sdk=35\nro.build.version.codename=REL\nro.build.version.release=15\n");
    FileHelpers.write(platform.resolve("framework.aidl"), "");

    writeAndroidJar(platform.resolve("android.jar"));
    Path tools = sdk.resolve("build-tools/36.0.0");
    FileHelpers.write(tools.resolve("source.properties"), "Pkg.Revision=36.0.0\n");
    for (String tool :
        "aapt aapt2 aidl d8 dexdump llvm-rs-cc split-select zipalign bcc_compat core-lambda-stubs.jar renderscript/include/none renderscript/clang-include/none"
            .split(" ")) {
      FileHelpers.write(tools.resolve(tool), "");
    }
    new ZipOutputStream(Files.newOutputStream(tools.resolve("core-lambda-stubs.jar"))).close();
    return sdk;
  }

  /** Writes a jar with the JDK's {@code java.*} classes and Android's own resources. */
  private static void writeAndroidJar(Path path) throws IOException {
    Path android =
        Prerequisites.installedTool(
            "robolectric/android-all-instrumented-15-robolectric-14663667-2-i7.jar");
    Path base = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules/java.base");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(path));
        ZipFile framework = new ZipFile(android.toFile())) {
      out.setLevel(1);
      for (Path file :
          FileHelpers.findFiles(base.resolve("java"), ".class").stream().distinct().toList()) {
        out.putNextEntry(new ZipEntry(base.relativize(file).toString()));
        out.write(Files.readAllBytes(file));
      }
      for (String name : List.of("resources.arsc", "AndroidManifest.xml", "android/R$attr.class")) {
        out.putNextEntry(new ZipEntry(name));
        framework.getInputStream(framework.getEntry(name)).transferTo(out);
      }
    }
  }
}
