package dev.l10ngen.processor.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.core.testing.ProcessResult;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests the packaged jar through the {@code l10ngen} launcher script, as users start it. */
class LauncherIT {
  @TempDir Path folder;

  private ProcessResult shell(String script) {
    Prerequisites.requireTool("bash");
    ProcessBuilder builder = new ProcessBuilder("bash", "-c", script).directory(folder.toFile());
    Map<String, String> environment = builder.environment();
    environment.put(
        "PATH", Prerequisites.projectRoot().resolve("bin") + ":" + environment.get("PATH"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("L10NGEN_CACHE", "");
    environment.put("LC_ALL", "C");
    environment.put("TERM", "xterm");
    environment.remove("NO_COLOR");
    return ProcessResult.execute(builder);
  }

  @Test
  void worksThroughALinkInTheCLocaleWithAndWithoutItsArchive() {
    String output =
        shell(
                """
                set -e
                export L10NGEN_CACHE="$PWD/my cache"
                name=$'Caf\\xc3\\xa9 x.strings'
                echo $'a = "Zo\\xc3\\xab";' > "$name"
                ln -s "$(command -v l10ngen)" link
                ./link strings "$name" > first
                for i in $(seq 1200); do
                  [ -n "$(find "my cache" -name strings.jsa)" ] && break
                  sleep 0.1
                done
                L10NGEN_JAVA_OPTS='-Xshare:on -Xlog:class+load:file=loaded' ./link strings "$name" > second
                cmp first second
                grep -q 'cli.Main source: shared' loaded
                if grep -E 'kinds.(xcassets|colors|fonts|ib)|fontbox|snakeyaml|javapoet' loaded; then exit 1; fi
                cat second
                """)
            .assertSucceeded();
    assertThat(output).contains("l10ngen_text(\"Caf\u00E9 x\", \"a\", \"Zo\u00EB\")");
  }

  @Test
  void passesOnTheExitCode() {
    assertThat(shell("l10ngen --version").assertSucceeded())
        .isEqualTo("L10nGen " + System.getProperty("l10ngen.version") + "\n");
    assertThat(shell("l10ngen strings absent").exitCode()).isEqualTo(1);
    assertThat(shell("l10ngen strings").exitCode()).isEqualTo(2);
  }

  @Test
  void coloursOnlyATerminal() {
    Prerequisites.requireTool("script");
    assertThat(shell("script -qc 'l10ngen strings absent' /dev/null").output())
        .contains("\u001B[1;31merror:");
    assertThat(shell("NO_COLOR=1 script -qc 'l10ngen strings absent' /dev/null").output())
        .startsWith("error:");
    assertThat(shell("l10ngen strings absent").output()).startsWith("error:");
  }

  @Test
  void bashCompletesAnOption() {
    String script =
        """
        source <(l10ngen completion)
        COMP_WORDS=(l10ngen config run --sk) COMP_CWORD=3 COMP_LINE='l10ngen config run --sk'
        _complete_l10ngen 2>/dev/null
        echo "${COMPREPLY[@]}"
        """;
    assertThat(shell(script).assertSucceeded()).isEqualTo("--skip-unsupported\n");
  }
}
