@echo off
rem Runs Restock from the folder above this one. JAVA_HOME chooses the Java; JAVA_OPTS is passed to it.
setlocal

rem Only PATH is searched, so that a java.exe in the current folder is not run.
set "RESTOCK_JAVA="
for %%j in (java.exe) do set "RESTOCK_JAVA=%%~$PATH:j"
if defined JAVA_HOME set "RESTOCK_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%RESTOCK_JAVA%" goto missing

"%RESTOCK_JAVA%" -XX:MaxRAMPercentage=75 -XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning:stderr %JAVA_OPTS% -cp "%~dp0..\lib\*" dev.restock.cli.Main %*
exit /b %ERRORLEVEL%

:missing
echo restock: Java was not found. Install Java 17 or newer, or point JAVA_HOME at it. 1>&2
exit /b 2
