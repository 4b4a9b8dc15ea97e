@echo off
rem Starts L10nGen's command line on Windows. See docs/reference/command-line.md.
setlocal

set "jar=%~dp0l10ngen-processor-${project.version}.jar"
if defined L10NGEN_JAR set "jar=%L10NGEN_JAR%"
if not exist "%jar%" (
  echo error: cannot find l10ngen-processor.jar. Put it beside this script, or set L10NGEN_JAR. 1>&2
  exit /b 2
)

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

rem A run is over before the optimizing compiler could pay for itself.
"%java%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData %L10NGEN_JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%
