//! `boxwise::Job` gives what the commands give.

use crate::support::Folder;
use boxwise::{Error, Job, Level};
use std::sync::Arc;
use std::time::Duration;

const LIST: &str = "name,width,height,qty,remark\nSide,720,560,6,x\nShelf,1164,300.5,5,y\n";

#[test]
fn a_job_writes_the_same_bytes_as_the_command() {
    let folder = Folder::new();
    folder.write("list.csv", LIST);
    let command = "pack list.csv --algo snug-rot --sheet 2440x1220 --padding 3.2 --largest-first";
    folder.write(
        "theirs.csv",
        folder.stdout(&format!("{command} --svg theirs.svg --png theirs.png")),
    );
    folder.write(
        "theirs.json",
        folder.stdout(&format!("{command} --format json")),
    );

    let job = Job::from_file(folder.path("list.csv")).algorithm("snug-rot");
    let packed = job
        .sheet(2440.0, 1220.0)
        .padding(3.2)
        .largest_first()
        .run()
        .unwrap();
    for ending in ["svg", "png", "csv", "json"] {
        packed.save(folder.path(&format!("ours.{ending}"))).unwrap();
        assert!(
            folder.read(&format!("ours.{ending}")) == folder.read(&format!("theirs.{ending}")),
            "{ending}"
        );
    }
    assert!(
        packed
            .notices()
            .iter()
            .any(|notice| notice.level == Level::Note && notice.text.contains("remark"))
    );
    assert!(matches!(
        packed.save(folder.path("list.csv")),
        Err(Error::Usage(_))
    ));
    assert!(matches!(
        packed.save(folder.path("plan.docx")),
        Err(Error::Usage(_))
    ));
    assert_eq!(folder.text("list.csv"), LIST);
}

#[test]
fn a_job_that_is_fed_piece_by_piece_goes_on_another_day() {
    let folder = Folder::new();
    let sizes = [(720.0, 560.0), (396.5, 140.0), (1164.0, 300.5)];
    let rules = |job: Job| job.sheet(2440.0, 1220.0).padding(3.2);
    let mut monday = rules(Job::new()).start().unwrap();
    monday.place(720.0, 560.0).unwrap();
    assert!(matches!(monday.place(9000.0, 1.0), Err(Error::Usage(_))));
    monday.place(396.5, 140.0).unwrap();
    monday.packed().save(folder.path("monday.log")).unwrap();
    folder.stdout("replay monday.log --verify");

    let mut tuesday = Job::new()
        .resume(folder.path("monday.log"))
        .start()
        .unwrap();
    tuesday.place(1164.0, 300.5).unwrap();
    let unbroken = rules(Job::from_sizes(sizes)).run().unwrap();
    assert_eq!(tuesday.packed().placements(), unbroken.placements());
}

#[test]
fn every_fault_is_an_error() {
    let one = || Job::from_sizes([(3.0, 2.0)]);
    for job in [
        Job::new(),
        Job::from_sizes([(f64::NAN, 1.0)]),
        Job::from_file("no such file"),
        Job::from_generator("cut-up", usize::MAX, 1),
        one().sheet(2.0, 2.0),
        one().sheet(-1.0, 2.0),
        one().padding(f64::INFINITY),
        one().objective("volume"),
        one().algorithms(["shelf", "skyline"]),
    ] {
        let shown = format!("{job:?}");
        assert!(matches!(job.run(), Err(Error::Usage(_))), "{shown}");
    }
    assert!(matches!(
        one().algorithm("snag").run(),
        Err(Error::UnknownAlgorithm(_))
    ));
    let cancelled = || one().cancelled_by(Arc::new(true.into()));
    assert!(matches!(cancelled().run(), Err(Error::Cancelled)));
    assert!(matches!(cancelled().compare(), Err(Error::Cancelled)));
}

#[test]
fn a_job_compares_and_finds_the_optimum() {
    let squares = || Job::from_sizes([(1.0, 1.0); 4]);
    assert_eq!(squares().opt(Duration::from_secs(60)).unwrap().cost(), 8.0);
    let comparison = squares()
        .algorithms(["brick-trans", "maxrects"])
        .compare()
        .unwrap();
    assert_eq!(comparison.ranking().standings()[0].cost(), Some(8.0));
    assert_eq!(comparison.runs().count(), 2);
}
