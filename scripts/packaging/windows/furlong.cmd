@echo off
setlocal
set ELECTRON_RUN_AS_NODE=1
"%~dp0..\Furlong.exe" "%~dp0..\resources\app.asar\dist\node\furlong.cjs" %*
exit /b %errorlevel%
