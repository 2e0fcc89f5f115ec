//! Strips and sheets, with packers whose answers are known.

use boxwise_brick as _;
use boxwise_core::{
    Algorithm, Arrival, Bin, Container, Goal, OptionError, Options, PackError, Packer, Piece,
    Placement, Rect, Request, Rotation, register,
};
use boxwise_engine::largest_first::best_order;
use boxwise_engine::{Cause, Contender, Foul, Referee, Run, Spacing, SpacingError, StartError};

/// Answers in steps, which are millionths in every container here.
struct Scripted(std::vec::IntoIter<Placement>);

impl Packer for Scripted {
    fn place(&mut self, _: Piece) -> Result<Placement, PackError> {
        Ok(self.0.next().expect("out of ideas"))
    }
}

/// Fills row after row and sheet after sheet, by plain sums.
struct Rows {
    bin: Bin,
    next: Placement,
    top: f64,
}

impl Packer for Rows {
    fn place(&mut self, piece: Piece) -> Result<Placement, PackError> {
        if self.next.x + piece.width() > self.bin.width {
            (self.next.x, self.next.y) = (0.0, self.top);
        }
        if self.next.y + piece.height() > self.bin.height {
            (self.next, self.top) = (Placement::at(0.0, 0.0).on_sheet(self.next.sheet + 1), 0.0);
        }
        let placement = self.next;
        self.next.x += piece.width();
        self.top = self.top.max(placement.y + piece.height());
        Ok(placement)
    }
}

fn rows(options: Options<'_>) -> Result<Box<dyn Packer>, OptionError> {
    Ok(match options.bin() {
        Some(bin) => Box::new(Rows {
            bin,
            next: Placement::at(0.0, 0.0),
            top: 0.0,
        }),
        None => turner(options)?,
    })
}

fn turner(_: Options<'_>) -> Result<Box<dyn Packer>, OptionError> {
    let script = vec![Placement::at(0.0, 0.0).turned_if(true)];
    Ok(Box::new(Scripted(script.into_iter())))
}

const TURNER: Algorithm = Algorithm::new("turner", "1", turner)
    .rotating()
    .filling_containers();

register!(Algorithm::new("rows", "1", rows).filling_containers());
register!(TURNER.obeying_grain());

fn strip(width: f64, padding: f64) -> Spacing {
    let spacing = Spacing::new(padding, false).expect("a valid padding");
    spacing.within(Container::strip(width).expect("a valid strip"))
}

fn sheets(width: f64, height: f64, padding: f64) -> Spacing {
    strip(width, padding).within(Container::sheet(width, height).expect("a valid sheet"))
}

fn start(name: &str, spacing: Spacing) -> Run {
    let contender = Contender::parse(name, Default::default()).expect("a known algorithm");
    Run::start(&contender, spacing).expect("it takes containers")
}

fn scripted(spacing: Spacing, script: &[Placement]) -> Run {
    let packer = Box::new(Scripted(Vec::from(script).into_iter()));
    Run::with_packer("script".into(), packer, Rotation::Forbidden, spacing)
}

/// Each copy's x, y and sheet.
fn copies(run: &mut Run, (width, height): (f64, f64), count: usize) -> Vec<(f64, f64, u32)> {
    let mut place = || run.place(Piece::clamped(width, height)).expect("valid");
    let placements = (0..count).map(|_| place());
    placements.map(|at| (at.x, at.y, at.sheet)).collect()
}

/// Why the last placement of the script fails, when all its pieces are 4x3.
fn foul(spacing: Spacing, script: &[Placement]) -> Foul {
    let mut run = scripted(spacing, script);
    copies(&mut run, (4.0, 3.0), script.len() - 1);
    match run.place(Piece::clamped(4.0, 3.0)).map_err(|at| at.cause) {
        Err(Cause::Foul(foul)) => foul,
        other => panic!("no foul: {other:?}"),
    }
}

#[test]
fn decimals_fill_a_row_as_typed() {
    let tenths = [0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];
    let feet = [0.0, 304.8, 609.6, 914.4];
    for (spacing, size, starts, next_row) in [
        (strip(1219.2, 0.0), (304.8, 600.0), &feet[..], 600.0),
        (strip(1.0, 0.0), (0.1, 1.0), &tenths, 1.0),
        (strip(1220.0, 3.2), (608.4, 500.0), &[0.0, 611.6], 503.2),
    ] {
        let mut run = start("rows", spacing);
        let row: Vec<_> = starts.iter().map(|&x| (x, 0.0, 0)).collect();
        assert_eq!(copies(&mut run, size, row.len()), row);
        let goal = Goal::Within(spacing.container().unwrap());
        assert_eq!(goal.cost(run.tally()), size.1);
        assert_eq!(copies(&mut run, size, 1), [(0.0, next_row, 0)]);
    }
}

#[test]
fn a_piece_one_step_outside_is_a_foul() {
    for padding in [0.0, 3.2] {
        let spacing = sheets(10.0, 10.0, padding);
        let mut in_the_corner = scripted(spacing, &[Placement::at(6e6, 7e6)]);
        assert_eq!(copies(&mut in_the_corner, (4.0, 3.0), 1), [(6.0, 7.0, 0)]);
        for (x, y) in [(6e6 + 1.0, 0.0), (0.0, 7e6 + 1.0), (-1.0, 0.0), (0.0, -1.0)] {
            let outside = Foul::Outside(Rect::new(x / 1e6, y / 1e6, 4.0, 3.0));
            assert_eq!(foul(spacing, &[Placement::at(x, y)]), outside);
        }
    }
    let below = foul(strip(10.0, 0.0), &[Placement::at(0.0, -1.0)]);
    assert!(matches!(below, Foul::Outside(_)));
}

#[test]
fn sheets_open_one_by_one_and_stay_open() {
    let (spacing, origin) = (sheets(10.0, 10.0, 0.0), Placement::at(0.0, 0.0));
    let [second, third] = [1, 2].map(|sheet| origin.on_sheet(sheet));
    assert_eq!(foul(spacing, &[second]), Foul::NoSuchSheet(1));
    assert_eq!(foul(spacing, &[origin, third]), Foul::NoSuchSheet(2));
    for no_sheets in [strip(10.0, 0.0), Spacing::default()] {
        assert_eq!(foul(no_sheets, &[origin, second]), Foul::NoSuchSheet(1));
    }
    let back_and_forth = [origin, second, Placement::at(4e6, 0.0), second];
    let overlap = foul(spacing, &back_and_forth);
    assert!(matches!(overlap, Foul::Overlap { other: 1, .. }));
}

#[test]
fn padding_one_step_short_is_a_foul() {
    for (x, y) in [(7.2e6 - 1.0, 0.0), (0.0, 6.2e6 - 1.0)] {
        let script = [Placement::at(0.0, 0.0), Placement::at(x, y)];
        let overlap = foul(strip(20.0, 3.2), &script);
        assert!(matches!(overlap, Foul::Overlap { other: 0, .. }));
    }
}

#[test]
fn a_position_off_the_grid_is_a_foul() {
    let snapping = Spacing::new(0.0, true).unwrap();
    let snapping = snapping.within(Container::strip(10.0).unwrap());
    for (spacing, x) in [(strip(10.0, 0.0), 0.1 + 0.2), (snapping, 0.5)] {
        let mut referee = Referee::with_spacing(Rotation::Forbidden, spacing);
        let verdict = referee.accept(Piece::clamped(1.0, 1.0), Placement::at(x, 0.0));
        assert_eq!(verdict, Err(Foul::OffGrid { x, y: 0.0 }));
    }
}

#[test]
fn a_grain_is_never_turned() {
    let cause = |mut run: Run, width, height| {
        let mut request = Request::from(Piece::clamped(width, height));
        request.has_grain = true;
        run.respond(request).unwrap_err().cause
    };
    let spacing = sheets(10.0, 5.0, 0.0);
    let turned = cause(start("turner", spacing), 4.0, 3.0);
    assert_eq!(turned, Foul::AgainstGrain.into());
    let too_tall = cause(start("turner", spacing), 3.0, 8.0).to_string();
    assert_eq!(
        too_tall,
        "it does not fit a sheet of 10x5, unless it is turned"
    );
    let heedless = Run::start(&Contender::from(&TURNER), spacing).unwrap();
    assert_eq!(cause(heedless, 4.0, 3.0), Cause::Grain);
}

#[test]
fn a_piece_that_fits_no_sheet_never_reaches_the_packer() {
    let mut run = scripted(sheets(10.0, 5.0, 0.0), &[]);
    let fault = run.place(Piece::clamped(5.1, 5.1)).unwrap_err();
    let message = "(5.1x5.1): it does not fit a sheet of 10x5, turned or not";
    assert!(fault.to_string().ends_with(message), "{fault}");
}

#[test]
fn snapping_in_a_container_gives_whole_positions_and_whole_padding() {
    let spacing = Spacing::new(1.2, true).unwrap();
    let spacing = spacing.within(Container::sheet(10.5, 3.0).unwrap());
    let mut run = start("rows", spacing);
    let expected = [(0.0, 0.0, 0), (6.0, 0.0, 0), (0.0, 0.0, 1)];
    assert_eq!(copies(&mut run, (4.0, 3.0), 3), expected);
    let fault = run.place(Piece::clamped(1.5, 1.0)).unwrap_err();
    assert_eq!(fault.cause, SpacingError::NotWhole.into());
    let mut against_the_edge = scripted(spacing, &[Placement::at(6.5e6, 0.0)]);
    let floored = copies(&mut against_the_edge, (4.0, 3.0), 1);
    assert_eq!(floored, [(6.0, 0.0, 0)]);
}

#[test]
fn a_plugin_for_the_open_plane_is_refused() {
    let brick = Contender::plugin("brick-trans").unwrap();
    for spacing in [strip(10.0, 0.0), sheets(10.0, 10.0, 0.0)] {
        let error = Run::start(&brick, spacing).err().unwrap();
        assert!(matches!(error, StartError::NoContainers(name) if name == "brick-trans"));
    }
}

#[cfg(unix)]
fn program(script: &str, spacing: Spacing) -> Run {
    start(&format!("exec:sh -c '{script}'"), spacing)
}

#[cfg(unix)]
#[test]
fn a_program_in_a_strip_sees_padded_decimals_and_may_err_in_its_sums() {
    let script = r#"read size; test "$BOXWISE_STRIP $size" = "1223.2 611.6 503.2" || exit
        echo 0 0; read size; echo 611.5999999999999 0; read size; echo 0 503.2 1"#;
    let mut run = program(script, strip(1220.0, 3.2));
    let row = [(0.0, 0.0, 0), (611.6, 0.0, 0)];
    assert_eq!(copies(&mut run, (608.4, 500.0), 2), row);
    let fault = run.place(Piece::clamped(1.0, 1.0)).unwrap_err();
    assert!(fault.to_string().contains("answered \"0 503.2 1\""));
}

#[cfg(unix)]
#[test]
fn a_program_on_sheets_names_the_sheet() {
    let script = r#"test "$BOXWISE_SHEET" = 10.5x3.5 || exit
        for answer in "0 0" "0 0 1" "4.5 0 0" "0 0 3"; do read size; echo $answer; done"#;
    let mut run = program(script, sheets(10.0, 3.0, 0.5));
    let expected = [(0.0, 0.0, 0), (0.0, 0.0, 1), (4.5, 0.0, 0)];
    assert_eq!(copies(&mut run, (4.0, 3.0), 3), expected);
    let fault = run.place(Piece::clamped(4.0, 3.0)).unwrap_err();
    assert_eq!(fault.cause, Foul::NoSuchSheet(3).into());
}

/// Setting a variable is unsafe with threads about, so the test runs itself in a child.
#[cfg(unix)]
#[test]
fn a_program_inherits_no_container() {
    if std::env::var_os("BOXWISE_SHEET").is_none() {
        let mut child = std::process::Command::new(std::env::current_exe().unwrap());
        child.arg("a_program_inherits_no_container");
        child.envs([("BOXWISE_SHEET", "5x5"), ("BOXWISE_STRIP", "5")]);
        return assert!(child.output().unwrap().status.success());
    }
    let script = "read size; echo ${BOXWISE_STRIP:-0} ${BOXWISE_SHEET:-0}";
    let mut run = program(script, Spacing::default());
    assert_eq!(copies(&mut run, (1.0, 1.0), 1), [(0.0, 0.0, 0)]);
}

/// The best order for pieces of these widths and of height 1.
fn order_of(name: &str, spacing: Spacing, earlier: &[f64], today: &[f64]) -> Vec<usize> {
    let arrivals = |widths: &[f64]| -> Vec<Arrival> {
        let pieces = widths.iter().map(|&width| Piece::clamped(width, 1.0));
        pieces.map(Arrival::from).collect()
    };
    let contender = Contender::parse(name, Default::default()).expect("a known algorithm");
    let goal = Goal::Within(spacing.container().expect("a container"));
    let [earlier, today] = [earlier, today].map(arrivals);
    best_order(&contender, spacing, goal, &earlier, &today)
}

#[test]
fn the_best_order_counts_on_what_earlier_days_left() {
    for spacing in [strip(10.0, 0.0), sheets(10.0, 1.0, 0.0)] {
        assert_eq!(order_of("rows", spacing, &[], &[1.0, 9.0]), [1, 0]);
        let after_a_day = order_of("rows", spacing, &[8.0], &[2.0, 9.0]);
        assert_eq!(after_a_day, [0, 1]);
    }
}

#[test]
fn equal_counts_of_sheets_go_to_the_emptier_last_sheet() {
    let order = order_of("rows", sheets(10.0, 1.0, 0.0), &[], &[2.0, 8.0, 3.0]);
    assert_eq!(order, [0, 1, 2]);
}

#[test]
fn a_program_or_a_failing_list_gets_the_largest_area_first() {
    let spacing = strip(10.0, 0.0);
    assert_eq!(order_of("rows", spacing, &[], &[1.0, 11.0, 2.0]), [1, 2, 0]);
    assert!(order_of("rows", spacing, &[1.0], &[]).is_empty());
    let mark = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("program-was-started");
    let _ = std::fs::remove_file(&mark);
    let program = format!("exec:touch '{}'", mark.display());
    assert_eq!(order_of(&program, spacing, &[8.0], &[2.0, 9.0]), [1, 0]);
    assert!(!mark.exists());
}

#[test]
fn a_margin_is_kept_at_every_edge_and_counts_in_a_strips_length() {
    let spacing = strip(1.0, 0.1).with_margin(0.15).unwrap();
    let mut run = start("rows", spacing);
    let places = [(0.15, 0.15, 0), (0.55, 0.15, 0), (0.15, 0.45, 0)];
    assert_eq!(copies(&mut run, (0.3, 0.2), 2), places[..2]);
    let goal = Goal::Within(spacing.container().unwrap());
    assert_eq!(goal.cost(run.tally()), 0.5);
    let bound = goal.lower_bound(run.tally().demand(), Rotation::Forbidden);
    assert_eq!(bound, 0.5);
    assert_eq!(copies(&mut run, (0.3, 0.2), 1), places[2..]);
    let too_wide = run.place(Piece::clamped(0.700001, 1.0)).unwrap_err();
    assert!(too_wide.to_string().contains("with a margin of 0.15"));

    let spacing = sheets(10.0, 10.0, 3.2).with_margin(1.1).unwrap();
    let accept = |x, y| {
        Referee::with_spacing(Rotation::Forbidden, spacing)
            .accept(Piece::clamped(4.0, 3.0), Placement::at(x, y))
    };
    assert_eq!((accept(1.1, 1.1), accept(4.9, 5.9)), (Ok(()), Ok(())));
    for (x, y) in [
        (1.099999, 2.0),
        (2.0, 1.099999),
        (4.900001, 2.0),
        (2.0, 5.900001),
    ] {
        assert_eq!(accept(x, y), Err(Foul::Outside(Rect::new(x, y, 4.0, 3.0))));
    }
}

#[test]
fn a_margin_needs_a_container_and_is_whole_when_snapping() {
    let snapping = Spacing::new(0.0, true).unwrap();
    assert_eq!(snapping.with_margin(0.0), Ok(snapping));
    assert_eq!(
        snapping.with_margin(1.0),
        Err(SpacingError::MarginWithoutContainer)
    );
    let on_sheets = snapping.within(Container::sheet(10.0, 10.0).unwrap());
    let mut run = start("rows", on_sheets.with_margin(1.2).unwrap());
    assert_eq!(
        copies(&mut run, (6.0, 6.0), 2),
        [(2.0, 2.0, 0), (2.0, 2.0, 1)]
    );
    assert!(on_sheets.with_margin(-0.5).is_err() && on_sheets.with_margin(4.5).is_err());
}
