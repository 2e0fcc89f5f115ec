"""A Python class is an algorithm wherever a name is."""

import functools
import threading
import traceback

import pytest

import boxwise

SIZES = [(3.2, 2), (1, 1), (2, 5)]


class Row:
    def __init__(self, gap=0):
        self.x = 0.0
        self.gap = gap

    def place(self, w, h):
        assert threading.current_thread() is threading.main_thread()
        x, self.x = self.x, boxwise.add_up(self.x, w + self.gap)
        return x, 0


class Crashing(Row):
    def place(self, w, h):
        return super().place(w, h) if self.x == 0 else 1 / 0


class Heap:
    def place(self, w, h):
        return 0, 0


class Upright:
    """A row on each sheet, of pieces that stand on their short sides."""

    name = "upright"
    rotates = True

    def __init__(self, width, height):
        self.width, self.x, self.sheet = width, 0.0, 0

    def place(self, w, h):
        if round(self.x + min(w, h), 6) > self.width:
            self.x, self.sheet = 0.0, self.sheet + 1
        x, self.x = self.x, self.x + min(w, h)
        return boxwise.Place(x, 0, rotated=w > h, sheet=self.sheet, reason="It stands next in the row.")


def test_a_class_packs_and_its_log_replays_without_it(tui_json):
    packed = boxwise.pack(SIZES, Row, log="row.log")
    assert [each.x for each in packed.placements] == [0, 3.2, 4.2]
    assert packed.algorithm == "Row"
    assert tui_json("replay", "row.log") == packed.to_dict()
    assert boxwise.pack([(1, 1)], Row, resume="row.log").placements[-1].x == 6.2


def test_a_class_fills_sheets_in_the_users_own_lengths():
    packed = boxwise.pack([(1000, 608.4)] * 3, Upright, sheet=(1220, 2440), padding=3.2)
    assert [(each.x, each.rotated, each.sheet) for each in packed.placements] == [
        (0, True, 0),
        (611.6, True, 0),
        (0, True, 1),
    ]
    with pytest.raises(ValueError, match="open plane"):
        boxwise.pack(SIZES, Row, strip=10)


def test_a_class_is_compared_fed_and_given_parameters():
    table = boxwise.compare(gen="uniform", count=20, seeds=3, algo=[Row, "maxrects"])
    assert [row.algorithm for row in table.results] == ["maxrects", "Row"]
    packer = boxwise.Packer(functools.partial(Row, gap=2))
    assert [packer.place(1, 1).x, packer.place(1, 1).x] == [0, 3]


@pytest.mark.parametrize(
    "call",
    [
        lambda: boxwise.pack(SIZES, Crashing),
        lambda: boxwise.compare(SIZES, [Crashing, "shelf"]),
        lambda: boxwise.hunt(Crashing, rounds=1, max_pieces=4),
        lambda: [packer.place(*size) for packer in [boxwise.Packer(Crashing)] for size in SIZES],
    ],
)
def test_its_exception_comes_back_with_its_traceback(call):
    with pytest.raises(ZeroDivisionError) as caught:
        call()
    assert "1 / 0" in traceback.extract_tb(caught.value.__traceback__)[-1].line


def test_the_referee_refuses_an_overlap_and_keeps_what_came_before():
    with pytest.raises(boxwise.Error, match="overlaps piece 0") as caught:
        boxwise.pack(SIZES, Heap)
    assert caught.value.result.n == 1


@pytest.mark.parametrize("answer", [None, (1,), ("a", 0), (0, 0, 5), (0, 0, False, -1)])
def test_an_answer_that_is_no_place_is_named(answer):
    class Odd:
        def place(self, w, h):
            return answer

    with pytest.raises(ValueError, match=r"Odd\.place returned"):
        boxwise.pack(SIZES, Odd)


def test_an_instance_is_no_algorithm():
    with pytest.raises(ValueError, match="class itself"):
        boxwise.pack(SIZES, Row())


def test_a_hunt_on_a_class_proves_its_ratio_and_records_the_stream(tui_json):
    worst = boxwise.hunt(Row, [(1, 1), (1, 1), (1, 3)], rounds=1, max_pieces=3, log="worst.log")
    assert worst.ratio_lower > 1.5 and worst.n <= 3 and worst.tries > 1000
    assert tui_json("replay", "worst.log")["placements"] == worst.to_dict()["placements"]
    loss = boxwise.hunt(Row, [(5, 1), (5, 1), (1, 9)], against="maxrects", rounds=0)
    assert loss.against.cost_ratio > 1


def test_an_attack_breaks_a_false_claim():
    class Boasting(Row):
        guarantee = 1.5

    with pytest.raises(boxwise.Error, match="guarantee") as caught:
        boxwise.attack(Boasting, time=1, max_pieces=4)
    table = caught.value.result.to_pandas()
    assert table["ratio_lower"][0] == table["ratio_lower"].max() > 1.5
