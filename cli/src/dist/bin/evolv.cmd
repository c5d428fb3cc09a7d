@echo off
rem Runs evolv from an unpacked archive.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -XshowSettings:properties -version 2>&1 | findstr /r /c:"java.specification.version = 1[7-9]" /c:"java.specification.version = [2-9][0-9]" >nul
if errorlevel 1 (
  echo evolv: Java 17 or later was not found; install it, and put it on the PATH or set JAVA_HOME 1>&2
  exit /b 1
)
"%JAVA%" --add-modules jdk.incubator.vector -XX:+UseParallelGC -XX:MaxNewSize=32m -XX:ProfileMaturityPercentage=1 %EVOLV_OPTS% -cp "%~dp0..\lib\*" org.evolv.cli.Main %*
exit /b %errorlevel%
