package dev.l10ngen.processor.fuzz;

import dev.l10ngen.core.compile.CompiledTables;
import dev.l10ngen.core.testing.CompiledApp;
import dev.l10ngen.runtime.Texts;
import java.util.Map;

/**
 * Serves tables through a single class loader, because the fuzzer would instrument the classes
 * again for each new one.
 */
final class Resources {
  private static Map<String, byte[]> current = Map.of();
  private static final Class<?> OWNER = CompiledApp.owner(path -> current.get(path));

  private Resources() {}

  static Texts load(CompiledTables compiled, Map<String, byte[]> files) {
    current = files;
    return CompiledApp.load(compiled, OWNER);
  }
}
