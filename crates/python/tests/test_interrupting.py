"""A long call lets other threads run, and stops on Ctrl-C."""

import _thread
import signal
import threading

import pytest

import boxwise

AN_HOUR = 3600


class Stuck:
    def place(self, w, h):
        while True:
            pass


@pytest.fixture
def ctrl_c_from_another_thread():
    """The timer's thread can run only if the call has released the GIL."""
    # A shell starts a job in the background with Ctrl-C ignored.
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    timer = threading.Timer(0.5, _thread.interrupt_main)
    timer.start()
    yield
    timer.cancel()
    signal.signal(signal.SIGINT, before)


@pytest.mark.parametrize(
    "call",
    [
        lambda: boxwise.opt(gen="uniform", count=60, time=AN_HOUR),
        lambda: boxwise.hunt("shelf", time=AN_HOUR),
        lambda: boxwise.attack("shelf", time=AN_HOUR),
        lambda: boxwise.pack(gen="uniform", count=20_000_000),
        lambda: boxwise.pack([(1, 1)], Stuck),
        lambda: boxwise.hunt(Stuck, time=AN_HOUR),
    ],
)
def test_ctrl_c_stops_it(call, ctrl_c_from_another_thread):
    with pytest.raises(KeyboardInterrupt):
        call()
    assert boxwise.pack([(3, 2)]).n == 1
