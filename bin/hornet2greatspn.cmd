@call "%~dp0hornet.cmd" greatspn %*
