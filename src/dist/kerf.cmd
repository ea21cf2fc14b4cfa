@echo off
rem Starts Kerf. KERF_JAR names the jar, and KERF_JAVA_OPTIONS adds options for Java.
setlocal
if not defined KERF_JAR set "KERF_JAR=%~dp0..\lib\kerf.jar"
set "KERF_JAVA=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "KERF_JAVA=%JAVA_HOME%\bin\java.exe"
if "%KERF_JAVA%"=="java" where /q java || (
  echo kerf: Java 17 or later is needed 1>&2
  exit /b 3
)
"%KERF_JAVA%" -XX:+UseSerialGC -XX:-UsePerfData -XX:MaxRAMPercentage=70 -XX:NewSize=256m -Xlog:disable -Dsun.misc.unsafe.memory.access=allow %KERF_JAVA_OPTIONS% -jar "%KERF_JAR%" %*
exit /b %ERRORLEVEL%
