package dev.l10ngen.runtime;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The texts that were compiled with a generated class. Each table file is loaded once. */
final class CompiledView extends TextView {
  private final Texts texts;
  private final Map<String, LocaleFile> filesByName = new HashMap<>();
  private volatile @Nullable TableFileChooser chooser;

  /** Creates the view. Without a chooser, the locales are read from {@code locales.bin}. */
  CompiledView(Texts texts, @Nullable TableFileChooser chooser) {
    this.texts = texts;
    this.chooser = chooser;
  }

  @Override
  TableFileChooser chooser() {
    TableFileChooser cached = chooser;
    return cached != null ? cached : loadChooser();
  }

  private synchronized TableFileChooser loadChooser() {
    TableFileChooser cached = chooser;
    if (cached == null) {
      TableCursor in = texts.openTableFile("locales");
      List<String> fileNames = in.readStrings();
      if (fileNames.isEmpty()) {
        throw in.malformedException();
      }
      cached = new TableFileChooser(fileNames, in.readStrings());
      chooser = cached;
    }
    return cached;
  }

  @Override
  TextLookup createLookup(Locale locale) {
    return new LocalizedTexts(locale, loadFile(chooser().chooseFile(locale)));
  }

  @Override
  @Nullable TextLayer layer() {
    return null;
  }

  private LocaleFile loadFile(String name) {
    synchronized (filesByName) {
      LocaleFile file = filesByName.get(name);
      if (file == null) {
        file = new LocaleFile(texts.openTableFile(name));
        filesByName.put(name, file);
      }
      return file;
    }
  }
}
