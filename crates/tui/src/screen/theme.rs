//! Colours. All are mid-tones of the 256, on the terminal's own background, so that they read on
//! light and dark alike.

use ratatui::style::{Color, Modifier, Style};

const FILLS: [u8; 11] = [74, 215, 114, 174, 140, 179, 73, 182, 107, 111, 137];
/// With NO_COLOR, textures tell pieces apart.
const TEXTURES: [&str; 7] = ["▒", "░", "▓", "▚", "#", "+", "%"];
/// From the first piece to the last, where many share a pixel.
const AGES: [u8; 12] = [60, 61, 62, 68, 74, 73, 72, 108, 144, 180, 216, 210];
const RUNS: [u8; 8] = [32, 166, 35, 134, 136, 168, 30, 63];
const MEANINGS: [u8; 10] = [33, 172, 35, 134, 37, 142, 105, 67, 130, 99];

pub type Rgb = [u8; 3];

#[derive(Clone, Copy)]
pub struct Theme {
    pub has_colour: bool,
}

/// What a colour is for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Ink {
    Quiet,
    Alarm,
    Selected,
    /// A piece that is not placed yet.
    Ghost,
    /// Words about the ghost. Its own yellow cannot be read on white.
    Preview,
    /// A piece where it may not go.
    Foul,
    Success,
    /// Text on a piece.
    Label,
    Run(usize),
    Fill(usize),
    /// From 0 to 255.
    Age(u8),
    /// An entry of the overlays' legend.
    Meaning(usize),
    /// The region that a plugin's reason speaks of.
    Reason,
}

fn index_of(ink: Ink) -> u8 {
    match ink {
        Ink::Quiet => 244,
        Ink::Alarm => 167,
        Ink::Selected => 197,
        Ink::Ghost => 220,
        Ink::Preview => 178,
        Ink::Foul => 196,
        Ink::Success => 35,
        Ink::Reason => 199,
        Ink::Label => 235,
        Ink::Run(run) => RUNS[run % RUNS.len()],
        Ink::Fill(fill) => FILLS[fill % FILLS.len()],
        Ink::Age(age) => AGES[usize::from(age) * AGES.len() / 256],
        Ink::Meaning(entry) => MEANINGS[entry % MEANINGS.len()],
    }
}

/// The colour that terminals give the ink: a step in a cube of six levels, or a grey.
pub fn rgb_of(ink: Ink) -> Rgb {
    let level = |step: u8| if step == 0 { 0 } else { 55 + 40 * step };
    match index_of(ink) {
        grey @ 232.. => [8 + 10 * (grey - 232); 3],
        cube => [36, 6, 1].map(|weight| level((cube - 16) / weight % 6)),
    }
}

impl Theme {
    pub fn from_environment() -> Self {
        Self {
            has_colour: std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty()),
        }
    }

    pub fn colour(self, ink: Ink) -> Color {
        if self.has_colour {
            Color::Indexed(index_of(ink))
        } else {
            Color::Reset
        }
    }

    pub fn style(self, ink: Ink) -> Style {
        Style::new().fg(self.colour(ink))
    }

    pub fn strong(self, ink: Ink) -> Style {
        self.style(ink).add_modifier(Modifier::BOLD)
    }

    /// How many fills can be told apart.
    pub fn fills(self) -> usize {
        if self.has_colour {
            FILLS.len()
        } else {
            TEXTURES.len()
        }
    }

    pub fn texture(fill: usize) -> &'static str {
        TEXTURES[fill % TEXTURES.len()]
    }
}
