@echo off
rem Starts Meadowbench. MEADOW_OPTS holds options for Java, and MEADOW_PLUGINS replaces the plugin folder.
setlocal
set "MEADOW_JAVA=java"
if defined JAVA_HOME set "MEADOW_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined MEADOW_PLUGINS set "MEADOW_PLUGINS=%~dp0..\plugins"
"%MEADOW_JAVA%" %MEADOW_OPTS% -Dfile.encoding=UTF-8 "-Dmeadow.plugins=%MEADOW_PLUGINS%" -jar "%~dp0..\lib\meadowbench.jar" %*
exit /b %ERRORLEVEL%
