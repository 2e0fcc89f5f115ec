"""Runs the given `tui` on a pseudo-terminal until the demo shows a gauge, and quits it."""

import fcntl
import os
import pty
import signal
import struct
import sys
import termios

signal.alarm(120)
# The demo is recorded only where this folder exists.
os.makedirs("logs", exist_ok=True)
process, terminal = pty.fork()
if process == 0:
    fcntl.ioctl(0, termios.TIOCSWINSZ, struct.pack("HHHH", 24, 80, 0, 0))
    os.execve(sys.argv[1], sys.argv[1:], {**os.environ, "TERM": "xterm-256color"})


def read_until(text: str) -> None:
    seen = b""
    while text.encode() not in seen:
        seen += os.read(terminal, 4096)


read_until("guarantee")
os.write(terminal, b"q")
read_until("tui replay")
sys.exit(os.waitstatus_to_exitcode(os.waitpid(process, 0)[1]))
