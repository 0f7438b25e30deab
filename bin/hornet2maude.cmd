@call "%~dp0hornet.cmd" maude %*
