@echo off
rem Runs the command line from the jars in ..\lib.
rem JAVA_HOME chooses the Java runtime; JAVA_OPTS adds options such as -Xmx8g.
setlocal DisableDelayedExpansion

set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%JAVA%" goto run
where /q "%JAVA%" 2>nul && goto run
echo exponentiality: needs Java 17 or later, on the PATH or at JAVA_HOME 1>&2
exit /b 70

:run
"%JAVA%" -Xlog:disable -XX:MaxRAMPercentage=60 %JAVA_OPTS% -cp "%~dp0..\lib\*" org.exponentiality.cli.Main %*
exit /b %ERRORLEVEL%
