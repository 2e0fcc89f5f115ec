//! A laser user's week: margins, cut files, new parts only, and one kind of stock to a log.

use crate::support::{Folder, number};

const MONDAY: &str = "pack mon.csv --sheet 2440x1220 --padding 3.2 --margin 10.1 --log mon.log";

/// Monday's parts fill sheet 0 and begin sheet 1, which has the only room for Tuesday's.
fn workshop() -> Folder {
    let folder = Folder::new();
    let heading = "name,width (mm),height (mm),material,thickness\n";
    folder.write(
        "mon.csv",
        format!("{heading}Wall,2419.8,1199.8,Birch,18\nSide,720.2,560,Birch,18\n"),
    );
    folder.write("tue.csv", format!("{heading}Tür 100%,396,140,birch,18.0\n"));
    folder
}

/// The corners of each polyline on a layer, as they are written.
fn polylines(dxf: &str, layer: &str) -> Vec<String> {
    let on_layer = |entity: &&str| {
        entity.starts_with("LWPOLYLINE") && entity.contains(&format!("  8\n{layer}\n"))
    };
    let corners = |entity: &str| {
        assert!(entity.contains(" 70\n1\n"), "it is not closed");
        let lines: Vec<&str> = entity.lines().skip(1).collect();
        let coordinates = lines
            .chunks(2)
            .filter(|pair| [" 10", " 20"].contains(&pair[0]));
        coordinates
            .map(|pair| pair[1])
            .collect::<Vec<_>>()
            .join(" ")
    };
    dxf.split("\n  0\n").filter(on_layer).map(corners).collect()
}

#[test]
fn a_margin_is_exact_and_its_log_remembers_it() {
    let folder = workshop();
    let monday = folder.json(MONDAY);
    assert_eq!(number(&monday["container"], "margin"), 10.1);
    assert_eq!(
        (
            number(&monday["placements"][0], "x"),
            number(&monday, "opt_lower")
        ),
        (10.1, 2.0)
    );
    let offcut = &monday["sheet_use"][1]["offcut"];
    assert_eq!(
        ["x", "y", "w", "h"].map(|key| number(offcut, key)),
        [733.5, 10.1, 1696.4, 1199.8]
    );
    folder.run("replay mon.log --verify").exits(0);
    folder.stdout("pack tue.csv --resume mon.log --sheet 2440x1220");
    folder
        .run("pack tue.csv --resume mon.log --margin 10")
        .exits(2)
        .says("with a margin of 10.1");
    folder
        .run("pack mon.csv --sheet 2440x1220 --margin 10.2")
        .exits(2)
        .says("Wall");
    folder
        .run("pack mon.csv --margin 1")
        .exits(2)
        .says("needs --sheet");

    let roll = folder.json("pack tue.csv --strip 1000 --margin 0.1");
    assert_eq!(
        ["cost", "opt_lower", "height"].map(|key| number(&roll, key)),
        [140.2; 3]
    );
}

#[test]
fn each_sheet_has_a_cut_file_and_a_second_day_gives_only_its_own_parts() {
    let folder = workshop();
    folder.stdout(&format!("{MONDAY} --dxf mon.dxf"));
    let second = folder.text("mon-1.dxf");
    assert_eq!(
        polylines(&second, "parts"),
        ["10.1 10.1 730.3 10.1 730.3 570.1 10.1 570.1"]
    );
    assert_eq!(
        polylines(&second, "outline"),
        ["0 0 2440 0 2440 1220 0 1220"]
    );
    assert!(second.contains("$INSUNITS\n 70\n4\n") && folder.path("mon-0.dxf").exists());

    let rows = folder.stdout(
        "pack tue.csv --resume mon.log --log tue.log --new-only --dxf tue.dxf --svg tue.svg",
    );
    assert_eq!(rows.lines().count(), 2, "{rows}");
    assert!(!folder.path("tue-0.dxf").exists());
    let (cut, picture) = (folder.text("tue-1.dxf"), folder.text("tue.svg"));
    assert!(polylines(&cut, "parts").len() == 1 && cut.contains("\nTür 100%\n"));
    assert!(picture.contains("1 new piece and 1 hole") && !picture.contains("sheet 0"));

    assert_eq!(
        folder.stdout("replay tue.log --new-only --format csv --dxf again.dxf"),
        rows
    );
    assert_eq!(folder.text("again-1.dxf"), cut);
    let report = folder.json("pack tue.csv --resume mon.log --new-only");
    let count = |key: &str| report[key].as_array().unwrap().len();
    assert_eq!([count("placements"), count("sheet_use")], [1, 1]);
    folder
        .run("replay tue.log --new-only --dxf mon.dxf")
        .says("not rewritten: mon-0.dxf");
    folder
        .run("replay tue.log --dxf all.dxf")
        .says("earlier days too");
}

#[test]
fn a_cut_file_replaces_only_one_of_ours() {
    let folder = workshop();
    let pack = "pack mon.csv --sheet 2440x1220 --dxf plan.dxf";
    folder.write("plan-1.dxf", "a drawing");
    folder.run(pack).exits(2).says("plan-1.dxf");
    assert!(!folder.path("plan-0.dxf").exists() && folder.text("plan-1.dxf") == "a drawing");
    folder.stdout(&format!("{pack} --force"));
    folder.stdout(pack);
    folder.write("plan-0.dxf", folder.read("mon.csv"));
    assert!(folder.run(pack).exits(2).stdout.is_empty());
    folder
        .run("pack plan-0.dxf --sheet 2440x1220 --dxf plan.dxf --force")
        .exits(2)
        .says("in use");
}

#[test]
fn a_log_refuses_another_unit_material_or_thickness() {
    let folder = workshop();
    folder.write("silent.csv", "name,w,h\nLid,50,50\n");
    folder.stdout(MONDAY);
    folder
        .pipe(
            &folder.text("mon.csv"),
            "pack - --sheet 2440x1220 --log piped.log",
        )
        .exits(0);
    folder.stdout("pack silent.csv --resume mon.log --log tue.log");
    for (list, then, now) in [
        ("name,w,h,material\nDoor,9,9,Oak\n", "Birch", "Oak"),
        ("name,w,h,thickness\nBack,9,9,3\n", "18", "3"),
        ("name,width (cm),height (cm)\nTop,90,30\n", "mm", "cm"),
    ] {
        folder.write("wed.csv", list);
        for command in [
            "pack wed.csv --resume tue.log",
            "pack wed.csv --resume piped.log",
            "pack - --resume tue.log",
            "pack - --resume tue.log --largest-first",
        ] {
            let refused = folder.pipe(list, &format!("{command} --log wed.log"));
            refused.exits(2).says(then).says(now);
            assert!(!folder.path("wed.log").exists(), "{command}");
        }
    }
}

#[test]
fn a_size_in_a_flag_is_read_like_one_in_a_file() {
    let folder = workshop();
    folder.write("parts.txt", "30 20\n");
    let report = folder.json("pack parts.txt --sheet '96 1/2x48' --padding 1/8 --margin 0,5in");
    let container = |key| number(&report["container"], key);
    assert_eq!(
        [
            container("width"),
            container("margin"),
            number(&report, "padding")
        ],
        [96.5, 0.5, 0.125]
    );
    for padding in ["3,175", "3.175"] {
        let report = folder.json(&format!(
            "pack parts.txt --decimal comma --padding {padding}"
        ));
        assert_eq!(number(&report, "padding"), 3.175);
    }
    folder
        .run("pack parts.txt --padding 3,175")
        .exits(2)
        .says("--decimal");
    folder
        .run("pack tue.csv --strip 48in")
        .exits(2)
        .says("the list is in mm");
    folder
        .run("pack parts.txt --strip 48in --padding 3mm")
        .exits(2)
        .says("--strip is in in");
}

#[test]
fn a_grain_survives_our_csv() {
    let folder = Folder::new();
    folder.write(
        "list.csv",
        "name,w,h,grain\nDoor,30,80,yes\nBack,30,80,no\n",
    );
    let rows = folder.stdout("pack list.csv --strip 100 --algo snug-rot --log a.log");
    assert!(rows.starts_with("id,x,y,w,h,rotated,grain\n"), "{rows}");
    assert_eq!(folder.stdout("replay a.log --format csv"), rows);
    folder.write("ours.csv", rows);
    let again = folder.json("pack ours.csv --strip 100 --algo snug-rot");
    assert_eq!(
        [0, 1].map(|row| again["placements"][row]["grain"] == true),
        [true, false]
    );
}

#[test]
fn a_planned_day_verifies_resumes_and_is_finished_after_a_cut() {
    let folder = Folder::new();
    folder.write("list.csv", "width,height,qty\n775,150,12\n450,100,25\n");
    folder.write("more.txt", "60 60\n");
    let rows =
        folder.stdout("pack list.csv --sheet 2440x1220 --padding 2 --largest-first --log a.log");
    assert!(
        rows.lines().skip(1).all(|row| row.ends_with(",0")),
        "{rows}"
    );
    assert_eq!(
        folder.json("pack more.txt --resume a.log --log b.log")["sheets"],
        1
    );
    folder.run("replay b.log --verify").exits(0);
    let bytes = folder.read("a.log");
    folder.write("cut.log", &bytes[..bytes.len() * 2 / 3]);
    assert_eq!(folder.stdout("pack --resume cut.log --log whole.log"), rows);
    assert_eq!(
        folder.stdout("replay whole.log --new-only --format csv"),
        rows
    );
    folder
        .run("pack --resume cut.log --new-only")
        .exits(0)
        .says("that the stopped run placed");
}

#[test]
fn a_sorted_day_that_a_release_began_without_a_plan_goes_on_without_one() {
    let folder = Folder::new();
    folder.write("list.csv", "width,height,qty\n775,150,12\n450,100,25\n");
    folder.write("cut.log", include_bytes!("stopped/sorted.log"));
    let report = folder.json("pack --resume cut.log --log whole.log");
    assert_eq!(
        [number(&report, "n"), number(&report, "sheets")],
        [37.0, 2.0]
    );
    folder.run("replay whole.log --verify").exits(0);
}

#[test]
fn a_rust_program_gets_the_same_cut_file() -> Result<(), boxwise::Error> {
    let folder = workshop();
    let monday = boxwise::Job::from_file(folder.path("mon.csv")).sheet(2440.0, 1220.0);
    monday
        .padding(3.2)
        .margin(10.1)
        .log(folder.path("mon.log"))
        .run()?;
    let tuesday = boxwise::Job::from_file(folder.path("tue.csv"));
    let packed = tuesday.resume(folder.path("mon.log")).new_only().run()?;
    assert_eq!(packed.placements().len(), 1);
    packed.save(folder.path("rust.dxf"))?;
    folder.stdout("pack tue.csv --resume mon.log --new-only --dxf tui.dxf");
    assert_eq!(folder.text("rust-1.dxf"), folder.text("tui-1.dxf"));
    Ok(())
}
