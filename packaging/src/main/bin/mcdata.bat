@echo off
rem Starts MCData Console. JAVA_HOME chooses the Java, and JAVA_OPTS adds options to it.
setlocal DisableDelayedExpansion

set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%JAVA%" goto run
if not defined JAVA_HOME where /q java.exe && goto run
echo Java was not found: install Java 17 or later, or set JAVA_HOME to its folder. 1>&2
exit /b 1

:run
rem All but a server gain more from a quick start than from the optimising compiler.
set "TUNING=-XX:TieredStopAtLevel=1"
rem Java refuses two collectors, and JAVA_OPTS may name one.
if not defined JAVA_OPTS set "TUNING=%TUNING% -XX:+UseSerialGC"
if "%~1"=="serve" set "TUNING=-XX:CompileThresholdScaling=0.25 -XX:MaxInlineLevel=4 -XX:FreqInlineSize=50 -XX:InlineSmallCode=500"
if "%~1"=="bench" set "TUNING="
rem Java 24 and later would warn on the terminal of how JavaFX draws.
set "TUNING=%TUNING% -Dsun.misc.unsafe.memory.access=allow"
rem Java passes by an archive that does not fit, but would say so on standard output.
if exist "%~dp0..\lib\mcdata.jsa" set TUNING=%TUNING% -Xlog:all=off "-XX:SharedArchiveFile=%~dp0..\lib\mcdata.jsa"
"%JAVA%" -XX:+ExitOnOutOfMemoryError -Djdk.console=java.base %TUNING% %JAVA_OPTS% -jar "%~dp0..\lib\mcdata.jar" %*
exit /b %ERRORLEVEL%
