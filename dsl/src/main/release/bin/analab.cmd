@echo off
rem Starts Analab. JAVA_HOME chooses the Java, and ANALAB_OPTS adds to its options.
setlocal

set "ANALAB_JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" (
  set "ANALAB_JAVA=%JAVA_HOME%\bin\java.exe"
) else (
  where /q java || (
    echo Error: Analab needs Java 17 or later, and found none. Install it, or set JAVA_HOME. 1>&2
    exit /b 1
  )
)

rem Analab writes UTF-8. The console's code page is put back afterwards.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "ANALAB_PAGE=%%p"
chcp 65001 <nul >nul
"%ANALAB_JAVA%" -XX:MaxRAMPercentage=70 -XX:-OmitStackTraceInFastThrow -Dfile.encoding=UTF-8 %ANALAB_OPTS% -jar "%~dp0..\lib\analab.jar" %*
set "ANALAB_STATUS=%ERRORLEVEL%"
chcp %ANALAB_PAGE% <nul >nul
exit /b %ANALAB_STATUS%
