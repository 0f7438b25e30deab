@echo off
rem Runs Hornet from the unpacked archive, or from a checkout after "mvn package".
setlocal
set "jar=%~dp0..\lib\hornet.jar"
if not exist "%jar%" set "jar=%~dp0..\target\hornet.jar"
if not exist "%jar%" (
  echo hornet: error: the jar is missing; build it with "mvn package" 1>&2
  exit /b 2
)
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

rem The heap must be sized before Java starts, so --memory is read here.
set "heap=-XX:MaxRAMPercentage=50"
:scan
if "%~1"=="" goto run
if "%~1"=="--memory" set "heap=-Xmx%~2"
shift /1
goto scan

:run
rem Java would not start with two collectors, so the user's wins.
set "collector=-XX:+UseSerialGC"
set "users=- %JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% "
if not "%users:GC =%"=="%users%" set "collector="
"%java%" -XX:+IgnoreUnrecognizedVMOptions -XX:FreqInlineSize=120 -XX:InlineSmallCode=1000 %collector% -Xss64m %heap% %JAVA_OPTS% -cp "%jar%" hornet.cli.Main %*
exit /b %errorlevel%
