@echo off
rem Runs vaclab from the folder above this one. It needs only Java; JAVA_OPTS is passed to it.
setlocal

set "JAVA=java"
if not defined JAVA_HOME goto check
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"

:check
rem Java 8 and older do not know --version, and print nothing here.
set "MAJOR=0"
for /f "tokens=2 delims=.-+ " %%v in ('call "%JAVA%" --version 2^>nul') do (
  set "MAJOR=%%v"
  goto checked
)
:checked
if %MAJOR% GEQ 17 goto run
echo vaclab: Java 17 or later was not found; install it, or point JAVA_HOME at it 1>&2
exit /b 2

:run
rem The JVM would print its own warnings on standard output, which belongs to results.
set "OPTIONS=-Xlog:disable -Xlog:all=error:stderr"
rem In a short life on a few cores, the optimising compiler costs more than it gives back.
for %%c in (demo simulate) do if "%~1"=="%%c" set "OPTIONS=%OPTIONS% -XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=160m"

"%JAVA%" %OPTIONS% %JAVA_OPTS% -jar "%~dp0..\vaclab.jar" %*
exit /b %ERRORLEVEL%
