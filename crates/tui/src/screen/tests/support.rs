use crate::screen::offscreen::Offscreen;
use crate::screen::session::Plan;
use crate::screen::theme::Theme;
use crate::source::{Setup, SourceSpec, find_generator};
use boxwise_core::{Container, Goal, Objective};
use boxwise_engine::Contender;
use crossterm::event::{Event, KeyCode, KeyModifiers, MouseEvent, MouseEventKind};

pub fn generated(name: &str, count: usize) -> SourceSpec {
    SourceSpec::Generator {
        generator: find_generator(name).unwrap(),
        count,
        seed: 1,
    }
}

/// Paused after the last piece, with every worker done.
pub fn at_end(
    source: SourceSpec,
    algorithms: &[&str],
    has_colour: bool,
    size: (u16, u16),
) -> Offscreen {
    at_end_within(
        Setup::plain(Objective::Perimeter),
        source,
        algorithms,
        has_colour,
        size,
    )
}

pub fn on_sheets(width: f64, height: f64) -> Setup {
    let sheet = Container::sheet(width, height).unwrap();
    let plain = Setup::plain(Objective::Area);
    Setup {
        spacing: plain.spacing.within(sheet),
        goal: Goal::Within(sheet),
        ..plain
    }
}

pub fn at_end_within(
    setup: Setup,
    source: SourceSpec,
    algorithms: &[&str],
    has_colour: bool,
    size: (u16, u16),
) -> Offscreen {
    let contenders = algorithms
        .iter()
        .map(|name| Contender::plugin(name).unwrap())
        .collect();
    let mut screen = Offscreen::new(
        Plan::live(source, contenders, setup),
        Theme { has_colour },
        size,
    )
    .unwrap();
    screen.seek(usize::MAX);
    screen.settle();
    screen
}

pub fn press(screen: &mut Offscreen, keys: &str) {
    for key in keys.chars() {
        screen.frame();
        screen
            .app
            .handle(&Event::Key(KeyCode::Char(key).into()))
            .unwrap();
        screen.settle();
    }
}

pub fn mouse(screen: &mut Offscreen, kind: MouseEventKind, (column, row): (u16, u16)) {
    screen.frame();
    screen
        .app
        .handle(&Event::Mouse(MouseEvent {
            kind,
            column,
            row,
            modifiers: KeyModifiers::NONE,
        }))
        .unwrap();
}

/// The next frame's characters, row after row.
pub fn text(screen: &mut Offscreen) -> String {
    screen
        .frame()
        .unwrap()
        .content
        .iter()
        .map(|cell| cell.symbol())
        .collect()
}

/// At 80x24, with every worker done.
pub fn opened(plan: Plan) -> Offscreen {
    let mut screen = Offscreen::new(plan, Theme { has_colour: true }, (80, 24)).unwrap();
    screen.settle();
    screen
}

/// Presses a key, and waits for no worker.
pub fn hit(screen: &mut Offscreen, key: KeyCode) {
    screen.press(key).unwrap();
}

/// Types ahead of the workers, with `\r` for Enter, and then waits for them.
pub fn type_in(screen: &mut Offscreen, keys: &str) {
    for key in keys.chars() {
        hit(
            screen,
            if key == '\r' {
                KeyCode::Enter
            } else {
                KeyCode::Char(key)
            },
        );
    }
    screen.settle();
}
