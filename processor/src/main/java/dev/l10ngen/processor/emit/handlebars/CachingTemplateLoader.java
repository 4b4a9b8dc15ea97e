package dev.l10ngen.processor.emit.handlebars;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.jknack.handlebars.Parser;
import com.github.jknack.handlebars.Template;
import com.github.jknack.handlebars.cache.TemplateCache;
import com.github.jknack.handlebars.io.AbstractTemplateLoader;
import com.github.jknack.handlebars.io.StringTemplateSource;
import com.github.jknack.handlebars.io.TemplateSource;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.processor.emit.template.RenderLimits;
import dev.l10ngen.processor.emit.template.TemplateException;
import dev.l10ngen.processor.emit.template.TemplateFile;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Loads the template and partials of one rendering for Handlebars, and parses each of them once.
 */
final class CachingTemplateLoader extends AbstractTemplateLoader implements TemplateCache {
  private final PartialFinder partials;
  private final RenderLimits limits;
  private final Map<String, TemplateSource> sourcesByName = new HashMap<>();
  private final Map<String, SourceFile> filesByName = new HashMap<>();
  private final Map<List<String>, Template> parsedTemplates = new HashMap<>();
  private String lastMissingPartial = "";

  /** Finds a partial by its name. */
  interface PartialFinder {
    Optional<TemplateFile> find(String name) throws InvalidInputException;
  }

  CachingTemplateLoader(PartialFinder partials, RenderLimits limits) {
    this.partials = partials;
    this.limits = limits;
  }

  TemplateSource add(TemplateFile file) {
    String fileName = file.source().path().toString();
    filesByName.put(fileName, file.source());
    return new StringTemplateSource(fileName, file.source().content());
  }

  Optional<SourceFile> findFile(String fileName) {
    return Optional.ofNullable(filesByName.get(fileName));
  }

  /** Returns the name of the last partial that was not found. */
  String lastMissingPartial() {
    return lastMissingPartial;
  }

  @Override
  public TemplateSource sourceAt(String name) throws FileNotFoundException {
    TemplateSource source = sourcesByName.get(name);
    if (source == null) {
      try {
        lastMissingPartial = name;
        source = add(partials.find(name).orElseThrow(FileNotFoundException::new));
      } catch (InvalidInputException e) {
        throw new TemplateException(e.finding());
      }
      sourcesByName.put(name, source);
    }
    return source;
  }

  @Override
  public Template get(TemplateSource source, Parser parser) throws IOException {
    // The text is part of the key, because an indented partial has the same name as the original.
    String text = source.content(UTF_8);
    List<String> key = List.of(source.filename(), text);
    Template template = parsedTemplates.get(key);
    if (template == null) {
      template = new LimitedTemplate(parser.parse(source), limits);
      parsedTemplates.put(key, template);
    }
    return template;
  }

  @Override
  public void clear() {
    parsedTemplates.clear();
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
