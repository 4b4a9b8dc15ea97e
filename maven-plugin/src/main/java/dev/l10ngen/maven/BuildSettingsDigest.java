package dev.l10ngen.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * Computes a digest of the POM settings that can change the generated code, but that do not cause
 * Maven to recompile.
 */
final class BuildSettingsDigest {
  private BuildSettingsDigest() {}

  /**
   * Returns a digest that covers the processor's version and options, and the location of the
   * project.
   */
  static String compute(MavenProject project) {
    List<@Nullable Object> parts = new ArrayList<>();
    parts.add(project.getBasedir());
    Plugin compiler = project.getPlugin("org.apache.maven.plugins:maven-compiler-plugin");
    if (compiler != null) {
      parts.add(compiler.getConfiguration());
      compiler.getExecutions().forEach(execution -> parts.add(execution.getConfiguration()));
    }
    List<Dependency> dependencies = new ArrayList<>(project.getDependencies());
    if (project.getDependencyManagement() != null) {
      dependencies.addAll(project.getDependencyManagement().getDependencies());
    }
    dependencies.forEach(
        dependency -> parts.add(dependency.getManagementKey() + ":" + dependency.getVersion()));
    return "l10ngen-settings 1 " + FileOperations.sha256(parts.toString().getBytes(UTF_8)) + "\n";
  }
}
