"""The functions give what the commands give."""

import multiprocessing
import re
from decimal import Decimal
from pathlib import Path

import numpy
import pandas
import pytest

import boxwise

SIZES = [(720, 560), (396, 140), (1164, 300.5), (396, 140)]
CUT_LIST = "name,width,height,qty\nSide,720,560,6\nShelf,1164,300.5,5\n"
BOARDS = {"sheet": (2440, 1220), "padding": 3.2}
BOARD_FLAGS = ["--sheet", "2440x1220", "--padding", "3.2"]


@pytest.fixture(autouse=True)
def lists(in_a_scratch_folder):
    Path("sizes.txt").write_text("".join(f"{w} {h}\n" for w, h in SIZES))
    Path("list.csv").write_text(CUT_LIST)


@pytest.mark.parametrize(
    "form", [list, iter, numpy.array, pandas.DataFrame, lambda _: "sizes.txt", lambda _: Path("sizes.txt")]
)
def test_every_form_of_a_list_gives_the_commands_json(form, tui_json):
    packed = boxwise.pack(form(SIZES), algo="snug-rot", **BOARDS)
    assert packed.to_dict() == tui_json("pack", "sizes.txt", "--algo", "snug-rot", *BOARD_FLAGS)


def test_dicts_and_data_frames_keep_their_names_and_counts(tui_json):
    expected = tui_json("pack", "list.csv", "--largest-first", "--margin", "10", *BOARD_FLAGS)
    dicts = [
        {"name": "Side", "w": numpy.int64(720), "h": 560, "qty": 6},
        {"name": "Shelf", "w": 1164, "h": Decimal("300.5"), "qty": 5},
    ]
    for pieces in (dicts, pandas.read_csv("list.csv")):
        assert boxwise.pack(pieces, largest_first=True, margin=10, **BOARDS).to_dict() == expected


def test_a_polygon_comes_back_with_its_points():
    sail = {"points": numpy.array([[0, 0], [40, 30], [10, 45]])}
    assert len(boxwise.pack([sail], "snug-rot").placements[0].points) == 3


@pytest.mark.parametrize(
    ("options", "flags"),
    [
        ({"gen": "text", "seed": 3, "count": 40, "origin": True}, "--gen text --seed 3 -n 40 --origin"),
        (
            {"gen": "squares", "strip": 500, "snap": True, "algo": "shelf"},
            "--gen squares --strip 500 --snap --algo shelf",
        ),
        ({"adversary": "area", "size": 4}, "--adversary area --size 4"),
        (
            {"pieces": "list.csv", "where": "name=Side", "objective": "area"},
            "list.csv --where name=Side --objective area",
        ),
    ],
)
def test_keywords_are_the_flags(options, flags, tui_json):
    assert boxwise.pack(**options).to_dict() == tui_json("pack", *flags.split())


def test_a_result_has_attributes_a_table_and_the_commands_picture(tui):
    packed = boxwise.pack("list.csv", **BOARDS)
    fields = packed.to_dict()
    assert (packed.density, packed.container.width) == (fields["density"], 2440)
    assert packed.placements[7].x == fields["placements"][7]["x"]
    assert packed.to_pandas()["w"].tolist() == [720] * 6 + [1164] * 5
    assert "11 pieces" in repr(packed)

    tui("pack", "list.csv", *BOARD_FLAGS, "--svg", "command.svg")
    packed.save("python.svg")
    assert packed._repr_svg_() == Path("python.svg").read_text() == Path("command.svg").read_text()


def test_a_second_day_goes_on_from_the_log(tui, tui_json):
    monday = boxwise.pack("list.csv", log="monday.log", **BOARDS)
    tuesday = boxwise.pack(SIZES, resume="monday.log", log="tuesday.log")
    assert tuesday.placements[:11] == monday.placements
    assert tuesday.to_dict() == tui_json("pack", "sizes.txt", "--resume", "monday.log")
    assert boxwise.read_log("tuesday.log").to_dict() == tui_json("replay", "tuesday.log")
    assert tui("replay", "tuesday.log", "--verify").returncode == 0
    new = boxwise.pack(SIZES, resume="monday.log", new_only=True)
    assert new.placements == tuesday.placements[11:]


def test_a_damaged_log_raises_and_keeps_what_is_intact():
    boxwise.pack(gen="uniform", count=50, log="a.log")
    Path("a.log").write_bytes(Path("a.log").read_bytes()[:700])
    with pytest.raises(ValueError, match=r"a\.log") as caught:
        boxwise.read_log("a.log")
    assert 0 < caught.value.result.n < 50


def test_compare_ranks_as_the_command_does(tui_json):
    table = boxwise.compare("list.csv", ["shelf", "maxrects"], log="both.log")
    expected = tui_json("compare", "list.csv", "--algo", "shelf", "--algo", "maxrects")["results"]
    assert [(row.algorithm, row.cost) for row in table.results] == [(row["algorithm"], row["cost"]) for row in expected]
    assert table.to_pandas().shape[0] == 2
    assert "<svg" in table._repr_svg_()
    assert boxwise.read_log("both.log", "maxrects").algorithm == "maxrects"


def test_opt_proves_a_known_optimum():
    best = boxwise.opt([(side, side) for side in (1, 2, 3, 4)], objective="area")
    assert (best.opt_lower, best.opt_upper, best.proved) == (35, 35, True)


def test_a_packer_places_as_pack_does_and_survives_a_misfit():
    packer = boxwise.Packer("snug-rot", **BOARDS)
    placed = [packer.place(*size) for size in SIZES[:2]]
    with pytest.raises(ValueError, match="fit"):
        packer.place(3000, 3000)
    placed += [packer.place(*size) for size in SIZES[2:]]
    assert placed == packer.packed().placements == boxwise.pack(SIZES, "snug-rot", **BOARDS).placements

    packer.packed().save("so-far.log")
    assert boxwise.Packer(resume="so-far.log").place(10, 10, name="peg") == packer.place(10, 10, name="peg")


@pytest.mark.parametrize(
    ("options", "arguments"),
    [
        ({"pieces": "absent.csv"}, "absent.csv"),
        ({"pieces": "list.csv", "algo": "snugg"}, "list.csv --algo snugg"),
        ({"pieces": "list.csv", "sheet": (100, 100)}, "list.csv --sheet 100x100"),
        ({"pieces": "list.csv", "snap": True}, "list.csv --snap"),
        ({"pieces": "list.csv", "log": "list.csv", "force": True}, "list.csv --log list.csv --force"),
        ({"gen": "unifrom"}, "--gen unifrom"),
    ],
)
def test_bad_input_raises_the_commands_message(options, arguments, tui):
    with pytest.raises(ValueError) as caught:
        boxwise.pack(**options)
    assert f"error: {caught.value}" in tui("pack", *arguments.split()).stderr


@pytest.mark.parametrize(
    ("pieces", "options", "words"),
    [
        ([(1, 2), (0, 3)], {}, "piece 1"),
        ([(float("nan"), 3)], {}, "piece 0"),
        ([(10**400, 3)], {}, "piece 0"),
        ([(1, 2, 3)], {}, "piece 0"),
        (["12"], {}, "piece 0"),
        (numpy.zeros(4), {}, "piece 0"),
        ([{"w": 1, "h": 2}, {"w": 1}], {}, "2"),
        (7, {}, "path or a list"),
        (None, {}, "source"),
        (SIZES, {"gen": "uniform"}, "only one"),
        (SIZES, {"seed": 3}, "needs gen"),
        (SIZES, {"sheet": 5}, "sheet"),
        (SIZES, {"padding": -1}, "padding"),
        (SIZES, {"timeout": float("inf")}, "seconds"),
        (None, {"gen": "uniform", "count": -1}, "count"),
        (None, {"gen": "uniform", "count": 10**12}, "at most"),
    ],
)
def test_no_argument_causes_a_panic(pieces, options, words):
    with pytest.raises(ValueError, match=re.escape(words)):
        boxwise.pack(pieces, **options)


def test_an_unknown_keyword_is_named():
    with pytest.raises(TypeError, match="kerf"):
        boxwise.pack(SIZES, kerf=3)


def best_cost(_):
    return boxwise.compare(SIZES, ["shelf", "maxrects"]).results[0].cost


@pytest.mark.skipif("fork" not in multiprocessing.get_all_start_methods(), reason="only Unix forks")
def test_a_forked_worker_can_pack_after_its_parent_has():
    expected = best_cost(None)
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.map_async(best_cost, [None]).get(timeout=120) == [expected]
