@echo off
rem Runs the unpacked archive. JAVA_HOME picks the JDK; JAVA_OPTS passes it options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" %JAVA_OPTS% -jar "%~dp0..\lib\cliquebench.jar" %*
exit /b %ERRORLEVEL%
