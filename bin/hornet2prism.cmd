@call "%~dp0hornet.cmd" prism %*
