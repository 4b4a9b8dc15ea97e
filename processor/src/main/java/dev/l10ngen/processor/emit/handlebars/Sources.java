package dev.l10ngen.processor.emit.handlebars;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.jknack.handlebars.Parser;
import com.github.jknack.handlebars.Template;
import com.github.jknack.handlebars.cache.TemplateCache;
import com.github.jknack.handlebars.io.AbstractTemplateLoader;
import com.github.jknack.handlebars.io.StringTemplateSource;
import com.github.jknack.handlebars.io.TemplateSource;
import dev.l10ngen.processor.emit.template.Budget;
import dev.l10ngen.processor.emit.template.Fault;
import dev.l10ngen.processor.emit.template.TemplateFile;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.SourceFile;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Hands Handlebars the files of one rendering, each read and parsed once. */
final class Sources extends AbstractTemplateLoader implements TemplateCache {
  private final Partials partials;
  private final Budget budget;
  private final Map<String, TemplateSource> byName = new HashMap<>();
  private final Map<String, SourceFile> byFileName = new HashMap<>();
  private final Map<List<String>, Template> parsed = new HashMap<>();
  private String missing = "";

  /** Finds a partial by its name. */
  interface Partials {
    Optional<TemplateFile> named(String name) throws Refusal;
  }

  Sources(Partials partials, Budget budget) {
    this.partials = partials;
    this.budget = budget;
  }

  TemplateSource add(TemplateFile file) {
    String fileName = file.source().path().toString();
    byFileName.put(fileName, file.source());
    return new StringTemplateSource(fileName, file.source().content());
  }

  Optional<SourceFile> file(String fileName) {
    return Optional.ofNullable(byFileName.get(fileName));
  }

  /** The last partial that was not found. */
  String missing() {
    return missing;
  }

  @Override
  public TemplateSource sourceAt(String name) throws FileNotFoundException {
    TemplateSource source = byName.get(name);
    if (source == null) {
      try {
        missing = name;
        source = add(partials.named(name).orElseThrow(FileNotFoundException::new));
      } catch (Refusal refusal) {
        throw new Fault(refusal.finding());
      }
      byName.put(name, source);
    }
    return source;
  }

  @Override
  public Template get(TemplateSource source, Parser parser) throws IOException {
    // An indented partial has the same name and another text.
    String text = source.content(UTF_8);
    List<String> key = List.of(source.filename(), text);
    Template template = parsed.get(key);
    if (template == null) {
      // Handlebars' lexer is slow, and long stretches of fixed code have no need of it.
      template =
          text.contains("{{")
              ? new CountedTemplate("", parser.parse(source), budget)
              : new CountedTemplate(text, Template.EMPTY, budget);
      parsed.put(key, template);
    }
    return template;
  }

  @Override
  public void clear() {
    parsed.clear();
  }

  @Override
  public void evict(TemplateSource source) {
    clear();
  }

  @Override
  public TemplateCache setReload(boolean reload) {
    return this;
  }
}
