@echo off
rem Runs the Camber that this script lies in. Without a command, it opens the workbench.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
for %%f in ("%~dp0plugins\org.camber.launcher_*.jar") do set "launcher=%%f"
"%java%" -XX:+UseSerialGC -Xms128m %CAMBER_OPTS% -jar "%launcher%" %*
exit /b %errorlevel%
