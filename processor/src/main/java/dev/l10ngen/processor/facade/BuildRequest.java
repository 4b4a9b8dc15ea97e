package dev.l10ngen.processor.facade;

import java.io.File;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * One piece of work for {@link BuildFacade}. It is serializable, so that another process can do it.
 */
public sealed interface BuildRequest extends Serializable {
  Texts texts();

  /**
   * The texts to work on, and the settings that all work on them shares.
   *
   * @param inputs the files and folders, relative to the project's folder
   * @param options the reader's options, by the names of the annotation's elements
   * @param settings the settings of the checks, by the names of the processor's options
   * @param enumConstants the result of {@link BuildFacade#findEnumConstants}
   * @param showAll whether every finding is listed, without grouping
   */
  record Texts(
      File projectFolder,
      List<String> inputs,
      Map<String, String> options,
      Map<String, String> settings,
      Map<String, List<String>> enumConstants,
      boolean showAll)
      implements Serializable {}

  /**
   * The Java class to generate.
   *
   * @param name the qualified name, or "" for no class
   */
  record JavaClass(String name, boolean isPublic) implements Serializable {}

  /**
   * The templates to render, written as in the annotation.
   *
   * @param folders the user's template folders
   */
  record Templates(List<String> names, List<String> parameters, List<File> folders)
      implements Serializable {}

  /**
   * Generates the class, its tables and the templates' files into three folders that it owns.
   *
   * @param isCheckedLater whether a check follows, which prints the warnings that the two have in
   *     common
   */
  record Generate(
      Texts texts,
      JavaClass javaClass,
      Templates templates,
      File javaFolder,
      File resourceFolder,
      File templateOutputFolder,
      boolean isCheckedLater)
      implements BuildRequest {}

  /**
   * Runs every check, and writes a report in the format that its file name asks for.
   *
   * @param searchesFolders whether the inputs are folders to search, rather than the texts
   *     themselves
   * @param reasonForNoSources why unused keys cannot be looked for, or ""
   */
  record Check(
      Texts texts,
      JavaClass javaClass,
      boolean searchesFolders,
      String reasonForNoSources,
      File report)
      implements BuildRequest {}

  /**
   * Checks whatever texts are in the input folders, for a build that names none. If there are none,
   * it writes no report.
   *
   * @param failsOnErrors whether errors stay errors, rather than becoming warnings
   */
  record CheckIfPresent(Texts texts, String reasonForNoSources, File report, boolean failsOnErrors)
      implements BuildRequest {}

  /**
   * Converts the texts to another platform's files.
   *
   * @param ownsFolder whether the folder may be emptied first, because it has none of the user's
   *     files
   */
  record Convert(Texts texts, String format, File folder, boolean ownsFolder)
      implements BuildRequest {}
}
