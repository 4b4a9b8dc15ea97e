package dev.l10ngen.gradle;

import dev.l10ngen.processor.facade.BuildRequest;
import java.util.Map;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.OutputDirectory;

/** Converts the localized texts to another platform's file format. */
@CacheableTask
public abstract class ConvertTask extends TextsTask {
  /** Gradle creates the instances. */
  public ConvertTask() {}

  /** Returns the format to convert to, such as "android". */
  @Input
  public abstract Property<String> getFormat();

  /** Returns the output folder. Gradle does not use its cache if the folder has other files too. */
  @OutputDirectory
  public abstract DirectoryProperty getOutput();

  /** Returns whether the output is inside the build folder, where no file belongs to the user. */
  @Input
  public abstract Property<Boolean> getDisposable();

  @Override
  BuildRequest createRequest() {
    return new BuildRequest.Convert(
        describeTexts(Map.of()),
        getFormat().get(),
        getOutput().get().getAsFile(),
        getDisposable().get());
  }
}
