@rem The scripts in package.json use `exec`, so that npm signals Node.js and not a shell. cmd.exe has no such command.
@%*
