@echo off
rem Opens the workbench, and in it the project that is named.
setlocal
set "java=javaw"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\javaw"
for %%f in ("%~dp0plugins\org.camber.launcher_*.jar") do set "launcher=%%f"
start "" "%java%" -XX:+UseG1GC -Xms128m %CAMBER_OPTS% -jar "%launcher%" workbench %*
