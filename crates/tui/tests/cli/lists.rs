//! What the program says of a list that may not mean what it seems to.

use crate::support::Folder;

#[test]
fn a_row_of_the_sheets_size_gets_a_warning() {
    let list = "@,Length,Width,Quantity\nS,2440,1220,3\nP,720,560,2\n";
    let folder = Folder::new();
    folder.write("list.csv", list);
    for (command, name) in [
        ("pack list.csv", "list.csv"),
        ("pack -", "standard input"),
        ("compare - --algo shelf", "standard input"),
    ] {
        let input = if name == "list.csv" { "" } else { list };
        let output = folder.pipe(input, &format!("{command} --sheet 2440x1220"));
        let warning = format!("warning: {name}, line 2: this row has exactly the sheet's size");
        assert!(
            !output
                .exits(0)
                .says(&warning)
                .stderr
                .contains("note: warning")
        );
    }
    let parts = folder.run("pack list.csv --sheet 2440x1220 --where @=P");
    assert!(!parts.exits(0).stderr.contains("warning"));
}

#[test]
fn a_grain_across_the_sheet_gets_the_flag_that_turns_the_sheet() {
    let folder = Folder::new();
    folder.write("door.csv", "name,length,width,grain\nDoor,30,15,length\n");
    folder.write("tall.csv", "name,length,width,grain\nSide,84,24,length\n");
    let pack = |list: &str, sheet: &str| {
        folder.run(&format!("pack {list} --sheet {sheet} --algo snug-rot"))
    };
    let door = pack("door.csv", "48x96").exits(0);
    door.says("warning: door.csv").says("pass --sheet 96x48");
    let tall = pack("tall.csv", "48x96").exits(2);
    tall.says("forbids; if the grain runs the other way, pass --sheet 96x48");
    assert!(
        !pack("tall.csv", "96x48")
            .exits(0)
            .stderr
            .contains("warning")
    );
}

#[test]
fn our_csv_reads_back_with_its_grain() {
    let folder = Folder::new();
    folder.write("list.csv", "name,w,h,grain\nfree,20,90,\nheld,30,40,yes\n");
    let pack = |list: &str| folder.stdout(&format!("pack {list} --sheet 100x50 --algo snug-rot"));
    let first = pack("list.csv");
    assert!(first.contains("grain"), "{first}");
    folder.write("packed.csv", &first);
    assert_eq!(pack("packed.csv"), first);
}
