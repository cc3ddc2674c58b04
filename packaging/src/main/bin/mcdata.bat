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
"%JAVA%" -XX:+ExitOnOutOfMemoryError -Djdk.console=java.base %JAVA_OPTS% -jar "%~dp0..\lib\mcdata.jar" %*
exit /b %ERRORLEVEL%
